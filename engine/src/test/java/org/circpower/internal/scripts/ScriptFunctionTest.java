package org.circpower.internal.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.resampling.OverlapShifts;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.Preflight;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Functions in R and Python as a study's tests and models. */
class ScriptFunctionTest {
  private static final Cell CELL = Studies.bvm(0, 0, 0.8, 12);
  private static final Map<ScriptLanguage, LoadedScripts> LOADED =
      new EnumMap<>(ScriptLanguage.class);

  @BeforeEach
  void needInterpreters() {
    Interpreters.assumeInstalled();
  }

  private static LoadedScripts scripts(ScriptLanguage language) {
    return LOADED.computeIfAbsent(
        language, any -> Interpreters.load(Interpreters.functions(language)));
  }

  private static HypothesisTest test(ScriptLanguage language, String name) {
    return Catalog.test(name, Paired.TWO_ANGLES, scripts(language)).orElseThrow();
  }

  private static Model model(ScriptLanguage language, String name) {
    return Catalog.model(name, scripts(language)).orElseThrow();
  }

  private static double[] values(
      Model model, HypothesisTest test, ReplicateStream stream, int from, int to) {
    List<TallyRequest<?>> request =
        List.of(TallyRequest.above(test, Calibration.EMPIRICAL, List.of()));
    return Simulator.of(new Studies(model, stream.cell()).tests(test).build())
        .values(new Block(stream, from, to, request))
        .get(0);
  }

  private static double firstAngle(long index) {
    return ReplicateStream.replicate(1, BvmModel.INSTANCE, CELL, Phase.ALTERNATIVE, index)
        .first()[0];
  }

  @Test
  void r2InRAndInPythonGivesTheRejectionsOfTheBuiltInOne() {
    LoadedScripts both =
        Interpreters.load(
            Path.of("../examples/scripts/r2.R"), Path.of("../examples/scripts/r2.py"));
    StudyResult result =
        InMemoryCluster.fresh(
            new Studies(BvmModel.INSTANCE, CELL)
                .tests(
                    Catalog.test("r2").orElseThrow(),
                    both.test("r2_r", Paired.TWO_ANGLES).orElseThrow(),
                    both.test("r2_py", Paired.TWO_ANGLES).orElseThrow())
                .calibrations(Calibration.EMPIRICAL, Calibration.PERMUTATION)
                .permutations(39)
                .counts(150, 1000)
                .build());
    assertThat(result.failures()).isEmpty();
    for (Calibration calibration : List.of(Calibration.EMPIRICAL, Calibration.PERMUTATION)) {
      List<Long> rejections =
          InMemoryCluster.rows(result, PowerRow.class).stream()
              .filter(row -> row.calibration() == calibration)
              .map(PowerRow::rejections)
              .toList();
      assertThat(rejections).hasSize(3).containsOnly(rejections.get(0));
      assertThat(rejections.get(0)).isBetween(10L, 140L);
    }
  }

  @ParameterizedTest
  @EnumSource
  void randomNumbersBelongToTheReplicateAndNotToItsBatch(ScriptLanguage language) {
    HypothesisTest noisy = test(language, "noisy");
    ReplicateStream stream = new ReplicateStream(Phase.ALTERNATIVE, CELL);
    double[] whole = values(BvmModel.INSTANCE, noisy, stream, 0, 60);
    assertThat(whole).doesNotHaveDuplicates().doesNotContain(Double.NaN);
    ((ScriptFunction) noisy).release();
    assertThat(values(BvmModel.INSTANCE, noisy, stream, 59, 60)).containsExactly(whole[59]);
    assertThat(values(BvmModel.INSTANCE, noisy, stream, 7, 60))
        .containsExactly(Arrays.copyOfRange(whole, 7, 60));
  }

  /** The count is binomial(300, 0.5), and falls outside with probability 3e-6. */
  @Test
  void aRandomisedTestHoldsItsSizeUnderPermutations() {
    StudyResult result =
        InMemoryCluster.fresh(
            new Studies(BvmModel.INSTANCE, CELL)
                .tests(test(ScriptLanguage.R, "noisy"))
                .calibrations(Calibration.PERMUTATION)
                .permutations(9)
                .alphas(0.5)
                .counts(300, 1)
                .build());
    assertThat(InMemoryCluster.rows(result, PowerRow.class).get(0).rejections())
        .isBetween(110L, 190L);
  }

  @ParameterizedTest
  @EnumSource
  void errorsMissingValuesAndWrongShapesAreCountedWhateverIsPrinted(ScriptLanguage language) {
    HypothesisTest fragile = test(language, "fragile");
    double[] values =
        values(BvmModel.INSTANCE, fragile, new ReplicateStream(Phase.ALTERNATIVE, CELL), 0, 300);
    for (int i = 0; i < values.length; i++) {
      assertThat((Object) values[i]).isEqualTo(firstAngle(i) < 3 ? Double.NaN : firstAngle(i));
    }
    assertThatThrownBy(() -> on(fragile, 0.5)).hasMessageMatching("fragile failed: .*too small.*");
    assertThat(on(fragile, 1.5)).isNaN();
    assertThatThrownBy(() -> on(fragile, 2.5))
        .hasMessageMatching(".*returned .*3.*not one number.*");
  }

  static double on(HypothesisTest test, double firstAngle) {
    Sample sample = Sample.of(new double[] {firstAngle, 0, 0}, new double[3]);
    return test.statistic().bind(sample, Cell.ofSize(3)).getAsDouble();
  }

  @ParameterizedTest
  @EnumSource
  void aTestHasOptionsANameAndADescription(ScriptLanguage language) {
    HypothesisTest scaled = test(language, "scaled( by = 2.50 )");
    assertThat(on(scaled, 2)).isEqualTo(5);
    assertThat(scaled.id()).isEqualTo("scaled(by=2.5)");
    assertThat(test(language, "scaled(by=1)").id()).isEqualTo("scaled");
    assertThat(scaled.readableName().name()).isEqualTo("Scaled θ");
    assertThat(scaled.description()).isEqualTo("The first angle, scaled");
    assertThatThrownBy(() -> test(language, "scaled(by=quit())"))
        .hasMessageContaining("only a number for by");
    assertThatThrownBy(() -> test(language, "scaled(k=1)")).hasMessageEndingWith("Allowed: by");
    assertThat(Catalog.test("print", Paired.TWO_ANGLES, scripts(language))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aModelGivesTheSameSamplesInBatchesAsInAReplay(ScriptLanguage language) {
    Model model = model(language, "shifted");
    assertThat(model.parameters())
        .extracting(Parameter::name)
        .containsExactly("shift", "spread", "kind");
    assertThat(model.parameters())
        .extracting(Parameter::defaultValue)
        .containsExactly(OptionalDouble.empty(), OptionalDouble.of(0.5), OptionalDouble.empty());
    assertThat(model.parameters().get(0).measuresDependence()).isTrue();
    Cell cell = Cell.defaults(model, 5).with("shift", 2);
    HypothesisTest r2 = Catalog.test("r2").orElseThrow();
    for (Phase phase : Phase.values()) {
      double[] batched = values(model, r2, new ReplicateStream(phase, cell), 0, 20);
      Sample replayed = ReplicateStream.replicate(1, model, cell, phase, 13);
      // r2 adds in another order when it has one sample.
      assertThat(r2.statistic().bind(replayed, cell).getAsDouble())
          .isCloseTo(batched[13], within(1e-14));
      // A shift has correlation 1, and the null must break it.
      assertThat(batched[13] > 1 - 1e-9).isEqualTo(phase == Phase.ALTERNATIVE);
    }
    Sample sample = ReplicateStream.replicate(1, model, cell, Phase.ALTERNATIVE, 0);
    assertThat(Angles.wrap(sample.second()[4] - sample.first()[4])).isCloseTo(2, within(1e-12));
    assertThat(DoubleStream.of(sample.first())).allMatch(angle -> angle >= 0 && angle < Angles.TAU);
  }

  @ParameterizedTest
  @EnumSource
  void aModelThatReturnsNoPairsOfAnglesFails(ScriptLanguage language) {
    Model model = model(language, "misshapen");
    Cell cell = Cell.ofSize(5);
    assertThatThrownBy(
            () -> ReplicateStream.replicate(1, model, cell.with("how", 1), Phase.NULL, 0))
        .hasMessageMatching(".* it returned .*2.*5.*, not 5 angles or 5 rows of 2 numbers");
    assertThatThrownBy(
            () -> ReplicateStream.replicate(1, model, cell.with("how", 2), Phase.NULL, 0))
        .hasMessage("it returned NA or NaN in row 1 of column 1");
    assertThatThrownBy(() -> model(language, "scaled")).hasMessageContaining("must have n as");
  }

  @ParameterizedTest
  @EnumSource
  void aMissingPackageStopsTheStudy(ScriptLanguage language) {
    Studies study = new Studies(BvmModel.INSTANCE, CELL).tests(test(language, "needy"));
    assertThatThrownBy(() -> Preflight.alwaysFailing(study.build()))
        .isInstanceOf(InterpreterException.class)
        .hasMessageContainingAll("cannot run needy", "nosuchpackage");
  }

  /** The data, whose first pair is (0, 0), get an answer. A shifted copy ends the interpreter. */
  @Test
  void aDeadInterpreterStopsTheShiftsOfASeries(@TempDir Path directory) throws IOException {
    String code = "import os\ndef fatal(x, y):\n    return 1.0 if x[0] == y[0] else os._exit(1)\n";
    LoadedScripts scripts = Interpreters.write(directory.resolve("a.py"), code);
    Statistic fatal = scripts.test("fatal", Paired.TWO_ANGLES).orElseThrow().statistic();
    int[] times = IntStream.range(0, 8).toArray();
    double[] angles = IntStream.of(times).mapToDouble(time -> 0.5 * time).toArray();
    Resamples shifts = new OverlapShifts(List.of(times), times, 99, 1);
    assertThatThrownBy(() -> Simulation.pValues(angles, angles, List.of(fatal), shifts))
        .isInstanceOf(InterpreterException.class);
  }

  /** A sleep takes at least its time on any machine. */
  @Test
  void theCostIsMeasured() {
    assertThat(test(ScriptLanguage.R, "slow").cost(CELL)).isGreaterThan(45e6);
  }

  @Test
  void onlyAChangedScriptHasAnotherVersion(@TempDir Path directory) throws IOException {
    String code = "r2 <- my.own <- function(x, y) 1\n";
    LoadedScripts first = Interpreters.write(directory.resolve("a.R"), code);
    LoadedScripts moved =
        Interpreters.write(directory.resolve("b.r"), "\uFEFF" + code.replace("\n", "\r\n"));
    LoadedScripts changed = Interpreters.write(directory.resolve("a.R"), code.replace('1', '2'));
    assertThat(Catalog.test("my.own", Paired.TWO_ANGLES, first).orElseThrow().version())
        .isEqualTo(moved.test("my.own", Paired.TWO_ANGLES).orElseThrow().version())
        .isNotEqualTo(changed.test("my.own", Paired.TWO_ANGLES).orElseThrow().version());
    assertThatThrownBy(() -> Catalog.test("r2", Paired.TWO_ANGLES, first))
        .hasMessageContaining("r2 is built in");
  }

  @Test
  void aScriptThatCannotLoadIsRefusedWithTheCause(@TempDir Path directory) {
    assertThatThrownBy(() -> Interpreters.write(directory.resolve("a.R"), "library(nosuchpackage)"))
        .hasMessageContainingAll("a.R did not load", "nosuchpackage");
    assertThatThrownBy(() -> Interpreters.write(directory.resolve("a.py"), "\ndef f(:"))
        .hasMessageContainingAll("a.py did not load", "line 2");
    assertThatThrownBy(() -> Interpreters.load(directory.resolve("b.R")))
        .hasMessageEndingWith("b.R: there is no such file");
    assertThatThrownBy(() -> Interpreters.load(directory.resolve("a.jl")))
        .hasMessageEndingWith("must end in .R or .py");
    ScriptFiles files = new ScriptFiles(List.of(directory.resolve("a.R")), Map.of(), 1);
    assertThatThrownBy(files.with(ScriptLanguage.R, directory + "/absent")::load)
        .hasMessageContainingAll("cannot start", "/absent", "Scripts.rscript");
  }
}
