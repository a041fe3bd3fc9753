package org.circpower.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.model.cylinder.CylinderModel;
import org.circpower.internal.model.functional.FunctionalModel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.plugin.ModelParameter;
import org.circpower.plugin.ModelPlugin;
import org.circpower.plugin.RowKind;
import org.circpower.plugin.TestPlugin;
import org.circpower.study.Study;
import org.circpower.testing.Simulation;
import org.circpower.testing.Uniformity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class PluginsTest {
  private static final String HERE = PluginsTest.class.getName() + "$";

  private final Model model = Catalog.model(Shifted.class.getName()).orElseThrow();
  private final Cell cell = Cell.defaults(model, 20).with("link", 0.5);

  private static DoubleSupplier bind(Class<? extends TestPlugin> type, Sample sample) {
    return Catalog.test(type.getName(), Paired.TWO_ANGLES)
        .orElseThrow()
        .statistic()
        .bind(sample, Cell.ofSize(3));
  }

  /** Says what it is. */
  public static final class Described implements TestPlugin {
    @Override
    public String readableName() {
      return "First angle";
    }

    @Override
    public String description() {
      return "The first angle of the sample";
    }

    @Override
    public double statistic(double[] first, double[] second) {
      return first[0];
    }
  }

  @Test
  void aPlugInMayNameAndDescribeItself() {
    HypothesisTest test = Catalog.test(Described.class.getName(), Paired.TWO_ANGLES).orElseThrow();
    assertThat(test.readableName().name()).isEqualTo("First angle");
    assertThat(test.description()).isEqualTo("The first angle of the sample");
    assertThat(model.readableName().name()).isEqualTo("PluginsTest$Shifted");
  }

  /** Counts what it is given. */
  public static final class Unpaired implements TestPlugin {
    @Override
    public boolean accepts(RowKind rows) {
      return rows == RowKind.ONE_ANGLE || rows == RowKind.ANGLE_AND_GROUP;
    }

    @Override
    public double statistic(double[] first, double[] second) {
      return 10.0 * first.length + second.length;
    }
  }

  /** Every angle is −1, and the groups take turns. */
  public static class Lone implements ModelPlugin {
    @Override
    public List<ModelParameter> parameters() {
      return List.of();
    }

    @Override
    public boolean nullFromSeparateDraws() {
      return true;
    }

    @Override
    public RowKind rowKind() {
      return RowKind.ONE_ANGLE;
    }

    @Override
    public PairSampler sampler(Map<String, Double> values) {
      return (random, first, second) -> {
        Arrays.fill(first, -1);
        Arrays.setAll(second, row -> 1 + row % 2);
      };
    }
  }

  public static final class Labelled extends Lone {
    @Override
    public RowKind rowKind() {
      return RowKind.ANGLE_AND_GROUP;
    }
  }

  @ParameterizedTest
  @CsvSource({"Lone, 0, 40, one angle", "Labelled, 2, 44, an angle and its group"})
  void aPlugInSaysWhichRowsItHas(String name, double second, double lengths, String rows) {
    Study.Builder builder = Study.builder().model(HERE + name).grid("n", 4);
    StudyDefinition study = Facade.inside(builder.tests(HERE + "Unpaired").build()).first();
    Cell only = study.cells().get(0);
    Sample sample = ReplicateStream.replicate(1, study.model(), only, Phase.ALTERNATIVE, 0);
    assertThat(sample.first()[1]).isEqualTo(2 * Math.PI - 1);
    assertThat(sample.second()[1]).isEqualTo(second);
    assertThat(study.tests().get(0).statistic().bind(sample, only).getAsDouble())
        .isEqualTo(lengths);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.tests(HERE + "Described").build())
        .withMessageContaining("it takes two angles or an angle and a number, not " + rows);
  }

  @Test
  void aTestGetsCopiesOfExactlyNValues() {
    Sample sample = Sample.of(new double[] {1, 2, 3}, new double[] {4, 5, 6});
    DoubleSupplier statistic = bind(Overwriting.class, sample);
    assertThat(statistic.getAsDouble()).isEqualTo(3 + 6);
    assertThat(statistic.getAsDouble()).isEqualTo(3 + 6);
    assertThat(sample.first()).startsWith(1, 2, 3, 0);
    assertThat(sample.second()).startsWith(4, 5, 6, 0);
  }

  @Test
  void whatATestThrowsIsReportedWithItsOwnLine() {
    assertThatRuntimeException()
        .isThrownBy(bind(Asserting.class, new Sample(3))::getAsDouble)
        .extracting(Object::toString)
        .asString()
        .matches("java.lang.AssertionError: no statistic \\(PluginsTest.java:\\d+\\)");
  }

  @Test
  void aModelBringsItsParametersDefaultsAndNull() {
    assertThat(model.id()).isEqualTo(Shifted.class.getName());
    assertThat(cell.names()).containsExactly("link", "shift");
    assertThat(cell.get("shift")).isCloseTo(2 * Math.PI - 1, within(1e-15));
    assertThat(model.nullCell(cell)).isEqualTo(cell.with("link", 0));
  }

  @Test
  void aModelMayAskForTheNullThatKeepsItsMargins() {
    Model copies = Catalog.model(Copies.class.getName()).orElseThrow();
    Sample under = ReplicateStream.replicate(1, copies, Cell.ofSize(2000), Phase.NULL, 0);
    Uniformity.assertUniform(2000, i -> under.second()[i]);
    Uniformity.assertUniform(2000, i -> (1 + under.first()[i] - under.second()[i]) % 1);
    assertThat(Catalog.tests(copies)).extracting(HypothesisTest::id).contains("omnibus");
  }

  @Test
  void aModelsAnglesAreReduced() {
    Sample sample = Simulation.draw(model, cell);
    assertThat(Arrays.stream(sample.second())).allMatch(a -> a >= 0 && a < 2 * Math.PI);
  }

  @Test
  void aModelMayRefuseACell() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.validate(cell.with("link", 1)))
        .withMessageContaining("link must be below 1");
  }

  @Test
  void anEntryThatASamplerSkipsIsAFailure() {
    Model idle = Catalog.model(Idle.class.getName()).orElseThrow();
    assertThatRuntimeException()
        .isThrownBy(() -> Simulation.draw(idle, cell))
        .withMessage("the sampler left NaN in first[0]");
  }

  @Test
  void everyTestRunsOnAPlugInModelButThoseThatKnowParameters() {
    Sample sample = Simulation.draw(model, cell);
    assertThat(Catalog.tests().stream().filter(test -> !test.appliesTo(model)))
        .filteredOn(test -> Catalog.models().stream().map(Model::design).noneMatch(test::accepts))
        .extracting(HypothesisTest::id)
        .containsExactlyInAnyOrder("lrt_case1", "lrt_case1_ump", "lrt_case2");
    for (HypothesisTest test : Catalog.tests()) {
      if (test.appliesTo(model)) {
        assertThat(test.statistic().bind(sample, cell).getAsDouble()).as(test.id()).isFinite();
        test.calibrations(cell)
            .forEach(c -> assertThat(c.distribution().criticalValue(0.05)).isPositive());
      }
    }
  }

  @Test
  void noTestAppliesToAModelWithoutANull() {
    HypothesisTest plugin =
        Catalog.test(Overwriting.class.getName(), Paired.TWO_ANGLES).orElseThrow();
    assertThat(plugin.appliesTo(CylinderModel.INSTANCE)).isTrue();
    assertThat(plugin.appliesTo(FunctionalModel.INSTANCE)).isFalse();
    assertThat(Catalog.tests()).noneMatch(test -> test.appliesTo(FunctionalModel.INSTANCE));
  }

  @Test
  void aMisspeltBuiltInIsNoPlugIn() {
    assertThat(Catalog.test("r7")).isEmpty();
    assertThat(Catalog.model("two words")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Missing, give its jar in the class path",
    "Shifted, does not implement org.circpower.plugin.TestPlugin",
    "Hidden, must be a public class",
    "NeedsArgument, needs a public constructor that takes no arguments",
    "Stillborn, 'could not be created: java.lang.IllegalStateException: no licence'"
  })
  void aFaultyTestIsRefusedWithTheCause(String name, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Catalog.test(HERE + name, Paired.TWO_ANGLES))
        .withMessageContainingAll(HERE + name, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "Overwriting, does not implement org.circpower.plugin.ModelPlugin",
    "Repeated, two parameters named link",
    "BadName, the parameter name 'a b' must match",
    "NoNull, or return true from nullFromSeparateDraws()",
    "NoDependence, lacks its dependence parameter link",
    "NeverIndependent, must let its dependence parameter link be 0"
  })
  void aFaultyModelIsRefusedWithTheCause(String name, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Catalog.model(HERE + name))
        .withMessageContainingAll(HERE + name, cause);
  }

  @Test
  void aParameterMayNotShareAColumnsName() {
    Study.Builder study =
        Study.builder()
            .model(HERE + "Reserved")
            .grid("link", 0)
            .grid("alpha", 0)
            .grid("n", 10)
            .tests("r2");
    assertThatIllegalArgumentException()
        .isThrownBy(study::build)
        .withMessageContaining("must rename its parameter alpha");
  }

  public static class Overwriting implements TestPlugin {
    @Override
    public double statistic(double[] first, double[] second) {
      double sum = first[first.length - 1] + second[second.length - 1];
      Arrays.fill(first, 99);
      Arrays.fill(second, 99);
      return sum;
    }
  }

  public static class Asserting implements TestPlugin {
    @Override
    public double statistic(double[] first, double[] second) {
      throw new AssertionError("no statistic");
    }
  }

  static class Hidden extends Overwriting {}

  public static class NeedsArgument extends Overwriting {
    public NeedsArgument(int unused) {}
  }

  public static class Stillborn extends Overwriting {
    public Stillborn() {
      throw new IllegalStateException("no licence");
    }
  }

  public static class Shifted implements ModelPlugin {
    @Override
    public List<ModelParameter> parameters() {
      return List.of(
          ModelParameter.real("link", 0, 1), ModelParameter.angle("shift").withDefault(-1));
    }

    @Override
    public String dependenceParameter() {
      return "link";
    }

    @Override
    public PairSampler sampler(Map<String, Double> values) {
      if (values.get("link") == 1) {
        throw new IllegalArgumentException("link must be below 1");
      }
      return (random, first, second) -> {
        for (int i = 0; i < first.length; i++) {
          first[i] = random.nextGaussian();
          second[i] = values.get("shift") + values.get("link") * first[i] + random.nextGaussian();
        }
      };
    }
  }

  public static class Idle extends Shifted {
    @Override
    public PairSampler sampler(Map<String, Double> values) {
      return (random, first, second) -> {};
    }
  }

  public static class Reserved extends Shifted {
    @Override
    public List<ModelParameter> parameters() {
      return List.of(ModelParameter.real("link", 0, 1), ModelParameter.angle("alpha"));
    }
  }

  public static class Repeated extends Shifted {
    @Override
    public List<ModelParameter> parameters() {
      return List.of(ModelParameter.real("link", 0, 1), ModelParameter.angle("link"));
    }
  }

  public static class BadName extends Shifted {
    @Override
    public List<ModelParameter> parameters() {
      return List.of(ModelParameter.angle("a b"));
    }
  }

  public static class NoDependence extends Shifted {
    @Override
    public List<ModelParameter> parameters() {
      return List.of();
    }
  }

  public static class NeverIndependent extends Shifted {
    @Override
    public List<ModelParameter> parameters() {
      return List.of(ModelParameter.real("link", 1, 2));
    }
  }

  /** Two equal angles, uniform on [0, 1). */
  public static class NoNull implements ModelPlugin {
    @Override
    public List<ModelParameter> parameters() {
      return List.of();
    }

    @Override
    public PairSampler sampler(Map<String, Double> values) {
      return (random, first, second) -> {
        Arrays.setAll(first, i -> random.nextDouble());
        System.arraycopy(first, 0, second, 0, first.length);
      };
    }
  }

  public static class Copies extends NoNull {
    @Override
    public boolean nullFromSeparateDraws() {
      return true;
    }
  }
}
