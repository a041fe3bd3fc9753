package org.circpower.internal.model.wrappednormal;

import java.util.List;
import java.util.Map;
import org.circpower.internal.likelihood.Likelihood;
import org.circpower.internal.likelihood.LikelihoodModel;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.text.Text;

/** Two correlated normal numbers, each taken modulo 2π. */
public final class WrappedNormalModel extends LikelihoodModel {
  public static final WrappedNormalModel INSTANCE = new WrappedNormalModel();

  static final Parameter SIGMA1 = deviation("sigma1", "first");
  static final Parameter SIGMA2 = deviation("sigma2", "second");
  static final Parameter RHO =
      Parameter.real("rho", "correlation before wrapping; 0 is independence", -1, 1)
          .limitedTo(-0.999999, 0.999999)
          .measuringDependence();
  static final Parameter MU1 =
      Parameter.angle("mu1", "mean direction of the first angle", 0).withDefault(Math.PI);
  static final Parameter MU2 =
      Parameter.angle("mu2", "mean direction of the second angle", 1).withDefault(Math.PI);

  /** If √n times a margin's mean resultant length is below this, the margin might be uniform. */
  private static final double CLEAR_MARGIN = 2.5;

  private WrappedNormalModel() {}

  private static Parameter deviation(String name, String which) {
    String description =
        "standard deviation of the " + which + " angle before wrapping, in radians";
    return Parameter.real(name, description, Parameter.Range.POSITIVE).limitedTo(1e-4, 10);
  }

  @Override
  public String id() {
    return "wrapped_normal";
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName("Wrapped normal", "");
  }

  @Override
  public String description() {
    return "Two correlated normal numbers, each wrapped around the circle";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SIGMA1, SIGMA2, RHO, MU1, MU2);
  }

  @Override
  public Map<String, Double> usualSpreads() {
    return Map.of(SIGMA1.name(), 0.85, SIGMA2.name(), 0.85);
  }

  @Override
  public Sampler sampler(Cell cell) {
    return distribution(cell).sampler();
  }

  @Override
  public WrappedNormal distribution(Cell cell) {
    return new WrappedNormal(
        cell.get("mu1"), cell.get("sigma1"), cell.get("mu2"), cell.get("sigma2"), cell.get("rho"));
  }

  @Override
  protected Likelihood likelihood(Cell given) {
    return new WrappedNormalLikelihood();
  }

  @Override
  protected double fitCost(int n) {
    return 2e5 + 2e4 * n;
  }

  @Override
  protected Text describe(FitResult fit) {
    return Text.of(
        "Wrapped normal model, fitted by maximum likelihood. It takes the angles for two correlated"
            + " normal numbers that were wrapped around the circle.");
  }

  /** Where a margin might be uniform, the likelihood is far from a quadratic. */
  @Override
  protected List<String> doubtfulIntervals(FitResult fit, int n) {
    double sigma = Math.max(fit.estimate("sigma1").value(), fit.estimate("sigma2").value());
    return Math.sqrt(n) * StrictMath.exp(-sigma * sigma / 2) < CLEAR_MARGIN
        ? parameters().stream().map(Parameter::name).toList()
        : List.of();
  }
}
