package org.circpower.internal.model.bvm;

import java.util.List;
import org.circpower.internal.densities.Circula;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/**
 * Von Mises margins joined by a von Mises binding density: a {@link Circula} with F counted from 0.
 */
public final class BvmModel implements Model {
  public static final BvmModel INSTANCE = new BvmModel();

  static final Parameter KAPPA1 =
      Parameter.concentration("kappa1", "concentration of the first angle");
  static final Parameter KAPPA2 =
      Parameter.concentration("kappa2", "concentration of the second angle");
  static final Parameter KAPPA12 =
      Parameter.concentration("kappa12", "strength of the dependence; 0 is independence")
          .measuringDependence();
  static final Parameter MU1 =
      Parameter.meanDirection("mu1", "mean direction of the first angle", 0, "kappa1")
          .withDefault(Math.PI);
  static final Parameter MU2 =
      Parameter.meanDirection("mu2", "mean direction of the second angle", 1, "kappa2")
          .withDefault(Math.PI);
  static final Parameter MU12 =
      Parameter.meanDirection("mu12", "mean direction of the binding density", 0, "kappa12")
          .withDefault(0);
  private static final Parameter Q =
      Parameter.sign("q", "1 if the angles turn together, -1 if against each other").withDefault(1);
  private static final List<Parameter> PARAMETERS =
      List.of(KAPPA1, KAPPA2, KAPPA12, MU1, MU2, MU12, Q);

  private static final double NEGLIGIBLE_CORRELATION = 0.001;

  private BvmModel() {}

  @Override
  public String id() {
    return "bvm";
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName("Bivariate von Mises", "");
  }

  @Override
  public String description() {
    return "Two angles with von Mises margins and binding density (Shieh and Johnson, 2005)";
  }

  @Override
  public Design design() {
    return Paired.TWO_ANGLES;
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double cost(Cell cell) {
    return 6.0 * cell.n();
  }

  @Override
  public Sampler sampler(Cell cell) {
    return BvmDistribution.of(cell).sampler();
  }

  @Override
  public boolean hasDensity() {
    return true;
  }

  @Override
  public PairDensity density(Cell cell) {
    return BvmDistribution.of(cell).density();
  }

  /** F is counted from 0, so a mean that moves changes the association. */
  @Override
  public List<Text> warnings(Cell cell) {
    Cell centred = cell.with(MU1.name(), Math.PI).with(MU2.name(), Math.PI);
    if (centred.equals(cell)) {
      return List.of();
    }
    double q = cell.get(Q.name());
    double own = effectSize(cell).orElseThrow();
    double usual = q * own < -NEGLIGIBLE_CORRELATION ? effectSize(centred).orElseThrow() : 0;
    if (q * usual <= 0) {
      return List.of();
    }
    return List.of(
        Text.fill(
            "The means reverse the association. At mu1 = %s, mu2 = %s and kappa12 = %s the correlation"
                + " is %s, and with both means at pi it is %s. In bvm a mean changes the association;"
                + " in the model circula it only turns its angle.",
            MU1.format(cell.get(MU1.name())),
            MU2.format(cell.get(MU2.name())),
            KAPPA12.format(cell.get(KAPPA12.name())),
            Formats.fixed(own, 3),
            Formats.fixed(usual, 3)));
  }

  @Override
  public List<Estimator> estimators() {
    return List.of(
        BvmEstimator.MLE,
        BvmEstimator.TWO_STAGE,
        BvmEstimator.MLE_MU12_ZERO,
        new UniformBindingEstimator(),
        new KernelEstimator());
  }

  @Override
  public List<HypothesisTest> tests() {
    return BvmTests.ALL;
  }
}
