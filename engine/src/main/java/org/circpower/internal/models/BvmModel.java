package org.circpower.internal.models;

import java.util.List;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.BvmDraws;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;
import org.circpower.models.BivariateVonMises;

/** {@link BivariateVonMises} in a study. */
public final class BvmModel implements Model {
  public static final BvmModel INSTANCE = new BvmModel();

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.concentration("kappa1", "concentration of the first angle"),
          Parameter.concentration("kappa2", "concentration of the second angle"),
          Parameter.concentration("kappa12", "strength of the dependence; 0 is independence")
              .measuringDependence(),
          Parameter.angle("mu1", "mean direction of the first angle").withDefault(Math.PI),
          Parameter.angle("mu2", "mean direction of the second angle").withDefault(Math.PI),
          Parameter.angle("mu12", "mean direction of the binding density").withDefault(0),
          Parameter.sign("q", "1 if the angles turn together, -1 if against each other")
              .withDefault(1));

  private BvmModel() {}

  public static BivariateVonMises distribution(Cell cell) {
    return BivariateVonMises.of(
        VonMises.of(cell.get("mu1"), cell.get("kappa1")),
        VonMises.of(cell.get("mu2"), cell.get("kappa2")),
        VonMises.of(cell.get("mu12"), cell.get("kappa12")),
        (int) cell.get("q"));
  }

  @Override
  public String id() {
    return "bvm";
  }

  @Override
  public String description() {
    return "Two angles with von Mises margins and binding density (Shieh and Johnson, 2005)";
  }

  @Override
  public Support support() {
    return Support.TORUS;
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double cost(Cell cell) {
    return 10.0 * cell.n();
  }

  @Override
  public Sampler sampler(Cell cell) {
    BvmDraws draws =
        new BvmDraws(
            cell.get("mu1"),
            cell.get("kappa1"),
            cell.get("mu2"),
            cell.get("kappa2"),
            cell.get("mu12"),
            cell.get("kappa12"),
            (int) cell.get("q"));
    return (random, sample) -> {
      draws.draw(random, sample.size(), sample.first(), sample.second());
      sample.changed();
    };
  }
}
