package org.circpower.internal.model.cylinder;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.numerics.Student;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;

/** The maximum likelihood estimator of the cylinder model. */
public final class CylinderEstimator implements Estimator {
  private static final double ENOUGH_INFORMATION = 30;

  @Override
  public String id() {
    return "mle";
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName("MLE", "");
  }

  @Override
  public String description() {
    return "Maximum likelihood, in closed form";
  }

  @Override
  public String version() {
    return "2";
  }

  @Override
  public double cost(Cell cell) {
    return 3000 + 15.0 * cell.n();
  }

  @Override
  public void validate(Cell cell) {
    CylinderRegression.checkSize(cell.n());
  }

  @Override
  public List<String> quantities() {
    return List.of("mu0", "kappa", "mu", "sigma", "rho1", "rho2", "r_squared");
  }

  @Override
  public double truth(String quantity, Cell cell) {
    CylinderDensity truth = CylinderDensity.of(cell);
    return switch (quantity) {
      case "r_squared" -> truth.squaredMultipleCorrelation();
      case "rho" -> StrictMath.hypot(cell.get("rho1"), cell.get("rho2"));
      case "peak" -> Angles.direction(truth.b1(), truth.b2());
      case "b0" -> truth.b0();
      case "b1" -> truth.b1();
      case "b2" -> truth.b2();
      case "sigma2" -> cell.get("sigma") * cell.get("sigma");
      case "sigma_c2" -> truth.residualSigma() * truth.residualSigma();
      default -> cell.get(quantity);
    };
  }

  @Override
  public Supplier<FitResult> bind(Sample sample, Cell known) {
    return () -> CylinderMaximum.fit(sample);
  }

  @Override
  public Text describe(FitResult fit, Observations data, Cell known) {
    return Text.fill(
        "Cylinder model, fitted by maximum likelihood. At the angle t, the mean of %s is"
            + " %s + %s cos t + %s sin t.",
        data.quoted(1), symbol("b0"), symbol("b1"), symbol("b2"));
  }

  /** In the names of the variances, the 2 is an exponent and not a subscript. */
  @Override
  public Text symbol(String name) {
    return switch (name) {
      case "sigma2" -> new Text(List.of(new Text.Span(name, "σ", true, "", "2")));
      case "sigma_c2" -> new Text(List.of(new Text.Span(name, "σ", true, "c", "2")));
      default -> Symbols.of(name);
    };
  }

  /**
   * These estimates are ratios that involve the slopes, so they are nearly normal only if the
   * slopes are precise. The less precise slope is the one along the mean direction, whose
   * information is nκA′(κ) in the units of ρ.
   */
  @Override
  public List<String> doubtfulIntervals(FitResult fit, Observations data) {
    double kappa = fit.estimate("kappa").value();
    return data.size() * kappa * Bessel.ratioDerivative(kappa) < ENOUGH_INFORMATION
        ? List.of("sigma", "rho1", "rho2", "rho", "sigma2", "peak")
        : List.of();
  }

  /** Exact, from Student's t. */
  @Override
  public Optional<DoubleUnaryOperator> band(Observations data) {
    CylinderRegression regression = CylinderRegression.of(data.toSample());
    int n = data.size();
    double reach = Normal.UPPER_POINT * Student.widening(n, 3);
    return Optional.of(theta -> reach * regression.curveError(theta));
  }

  @Override
  public Optional<HypothesisTest> likelihoodRatioTest(Cell known) {
    return Optional.of(CylinderModel.LRT);
  }
}
