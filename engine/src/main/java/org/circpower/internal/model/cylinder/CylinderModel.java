package org.circpower.internal.model.cylinder;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NullDistribution;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.statistics.BuiltInTest;
import org.circpower.internal.statistics.GeneralTests;
import org.circpower.internal.statistics.NullDistributions;

/** Mardia and Sutton's (1978) model of an angle and a number. */
public final class CylinderModel implements Model {
  public static final CylinderModel INSTANCE = new CylinderModel();

  static final Parameter MU0 =
      Parameter.meanDirection("mu0", "mean direction of the angle", 0, "kappa").withDefault(0);
  static final Parameter KAPPA = Parameter.concentration("kappa", "concentration of the angle");
  static final Parameter MU =
      Parameter.real("mu", "mean of x at the angle mu0", Parameter.Range.ALL)
          .limitedTo(-1e12, 1e12)
          .withDefault(0);
  static final Parameter SIGMA =
      Parameter.real("sigma", "scale of x", Parameter.Range.POSITIVE)
          .limitedTo(1e-12, 1e12)
          .withDefault(1);
  static final Parameter RHO1 = dependence("rho1", "dependence of x on the angle's cosine");
  static final Parameter RHO2 = dependence("rho2", "dependence of x on the angle's sine");

  /** −n ln(1 − R²). The published distribution is the χ²₁ of the paper's equation 3.1. */
  static final HypothesisTest LRT =
      BuiltInTest.named(
              "lrt_cylinder",
              "Likelihood ratio for the regression of x on the angle's cosine and sine",
              CylinderRegression.LRT)
          .called("Cylinder LRT")
          .inWords("a regression on the angle's cosine and sine")
          .on(Paired.ANGLE_AND_NUMBER, CylinderRegression::checkSize)
          .with(Calibration.ASYMPTOTIC, cell -> NullDistributions.chiSquared(2))
          .with(Calibration.PUBLISHED, cell -> NullDistributions.chiSquared(1))
          .with(Calibration.EXACT, cell -> exactNull(cell.n()))
          .costing(n -> 50 + 15.0 * n)
          .build();

  private static final List<HypothesisTest> TESTS =
      Stream.concat(Stream.of(LRT), GeneralTests.onCylinder(LRT).stream()).toList();

  private CylinderModel() {}

  private static Parameter dependence(String name, String description) {
    return Parameter.real(name, description, -1, 1).withDefault(0).measuringDependence();
  }

  /**
   * The null distribution of the likelihood ratio, for normal x. (n − 3)R²/(2(1 − R²)) is F(2, n −
   * 3), whose tail is (1 − R²) to the power (n − 3)/2. So the statistic is exactly n/(n − 3) times
   * a χ²₂.
   */
  public static NullDistribution exactNull(int n) {
    return NullDistributions.scaled((n - 3.0) / n, NullDistributions.chiSquared(2));
  }

  @Override
  public String id() {
    return "cylinder";
  }

  @Override
  public String description() {
    return "An angle and a number that is normal given the angle (Mardia and Sutton, 1978)";
  }

  @Override
  public Design design() {
    return Paired.ANGLE_AND_NUMBER;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MU0, KAPPA, MU, SIGMA, RHO1, RHO2);
  }

  @Override
  public double cost(Cell cell) {
    return 150.0 * cell.n();
  }

  @Override
  public void validate(Cell cell) {
    CylinderDensity.of(cell);
  }

  @Override
  public Sampler sampler(Cell cell) {
    CylinderDensity density = CylinderDensity.of(cell);
    return (random, sample) -> {
      density.sample(random, sample.size(), sample.first(), sample.second());
      sample.changed();
    };
  }

  @Override
  public boolean hasDensity() {
    return true;
  }

  @Override
  public PairDensity density(Cell cell) {
    return CylinderDensity.of(cell);
  }

  /**
   * A search may try values with ρ₁² + ρ₂² above 1. They count as the strongest possible
   * dependence.
   */
  @Override
  public OptionalDouble effectSize(Cell cell) {
    double rho1 = cell.get(RHO1.name());
    double rho2 = cell.get(RHO2.name());
    double excess = Math.max(1, StrictMath.hypot(rho1, rho2));
    Cell valid = cell.with(RHO1.name(), rho1 / excess).with(RHO2.name(), rho2 / excess);
    return OptionalDouble.of(Math.sqrt(CylinderDensity.of(valid).squaredMultipleCorrelation()));
  }

  @Override
  public List<Estimator> estimators() {
    return List.of(new CylinderEstimator());
  }

  @Override
  public List<HypothesisTest> tests() {
    return TESTS;
  }
}
