package org.circpower.internal.models;

import java.util.List;
import org.circpower.distributions.VonMises;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;
import org.circpower.models.CylinderDistribution;

/** {@link CylinderDistribution} in a study. */
public final class CylinderModel implements Model {
  public static final CylinderModel INSTANCE = new CylinderModel();

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.angle("mu0", "mean direction of the angle").withDefault(0),
          Parameter.concentration("kappa", "concentration of the angle"),
          Parameter.real("mu", "mean of x at the angle mu0", -1e12, 1e12).withDefault(0),
          Parameter.real("sigma", "scale of x", 1e-12, 1e12).withDefault(1),
          Parameter.real("rho1", "dependence of x on the angle's cosine", -1, 1)
              .withDefault(0)
              .measuringDependence(),
          Parameter.real("rho2", "dependence of x on the angle's sine", -1, 1)
              .withDefault(0)
              .measuringDependence());

  private CylinderModel() {}

  public static CylinderDistribution distribution(Cell cell) {
    return CylinderDistribution.of(
        VonMises.of(cell.get("mu0"), cell.get("kappa")),
        cell.get("mu"),
        cell.get("sigma"),
        cell.get("rho1"),
        cell.get("rho2"));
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
  public Support support() {
    return Support.CYLINDER;
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double cost(Cell cell) {
    return 150.0 * cell.n();
  }

  @Override
  public void validate(Cell cell) {
    distribution(cell);
  }

  @Override
  public Sampler sampler(Cell cell) {
    CylinderDistribution distribution = distribution(cell);
    double[] theta = new double[cell.n()];
    double[] x = new double[cell.n()];
    return (random, sample) -> {
      distribution.sample(random, theta, x);
      System.arraycopy(theta, 0, sample.first(), 0, theta.length);
      System.arraycopy(x, 0, sample.second(), 0, x.length);
      sample.changed();
    };
  }
}
