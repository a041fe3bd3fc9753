package org.circpower.internal.model.oneangle;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.internal.densities.TorusSampler;
import org.circpower.internal.design.OneAngle;
import org.circpower.internal.families.AngleFamily;
import org.circpower.internal.families.Role;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.spec.Sampler;

/** One angle, which is uniform under the null hypothesis. */
public record OneAngleModel(AngleFamily family) implements Model {
  public static final OneAngleModel INSTANCE = new OneAngleModel(AngleFamily.all().get(0));

  @Override
  public String id() {
    Map<String, String> options =
        family.id().equals(INSTANCE.family.id()) ? Map.of() : Map.of("family", family.id());
    return new ComponentName("one_angle", options).toString();
  }

  @Override
  public String description() {
    return "One angle of the %s family. Under the null hypothesis it is uniform"
        .formatted(family.title());
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName(family.title(), "");
  }

  @Override
  public Map<String, String> optionsInWords() {
    return Map.of("family", AngleFamily.inWords());
  }

  @Override
  public Map<String, Function<String, Model>> options() {
    return Map.of(
        "family", id -> new OneAngleModel(AngleFamily.named("family", id, AngleFamily.all())));
  }

  @Override
  public Design design() {
    return OneAngle.DESIGN;
  }

  @Override
  public List<Parameter> parameters() {
    return family.columns(Role.ONLY);
  }

  @Override
  public List<HypothesisTest> tests() {
    return UniformityTests.ALL;
  }

  @Override
  public List<Estimator> estimators() {
    return List.of(new AngleEstimator(family));
  }

  /** The simplest comes first, so that it wins a tie. */
  @Override
  public List<Model> variants(Sample sample) {
    return Stream.<Model>concat(
            Stream.of(new UniformModel()), AngleFamily.all().stream().map(OneAngleModel::new))
        .toList();
  }

  /** A family that no values of its parameters make uniform has the design's null alone. */
  @Override
  public NullHypothesis nullHypothesis() {
    return parameters().stream().anyMatch(Parameter::measuresDependence)
        ? NullHypothesis.DEPENDENCE_AT_ZERO
        : NullHypothesis.SEPARATE_DRAWS;
  }

  @Override
  public String inWords() {
    return "a " + family.title() + " distribution";
  }

  @Override
  public OptionalDouble effectSize(Cell cell) {
    return OptionalDouble.of(family.resultantLength(Role.ONLY, cell));
  }

  /** Every family has its spread after its centre. */
  @Override
  public Optional<Parameter> effectParameter() {
    return Optional.of(parameters().get(1));
  }

  @Override
  public void validate(Cell cell) {
    family.validate(Role.ONLY, cell);
  }

  @Override
  public double cost(Cell cell) {
    return 6.0 * cell.n();
  }

  @Override
  public Sampler sampler(Cell cell) {
    AngleFamily.Transform transform = family.transform(Role.ONLY, cell);
    double centre = cell.get("mu");
    return new TorusSampler() {
      @Override
      protected void transform(double[] first, double[] second, int count) {
        transform.toDeviations(first, second, count);
        toAngles(first, centre, count);
        Arrays.fill(second, 0);
      }
    };
  }
}
