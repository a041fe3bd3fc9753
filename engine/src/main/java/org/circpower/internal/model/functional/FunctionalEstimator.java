package org.circpower.internal.model.functional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * The estimators of the functional model. They share the line, and differ in how they solve A(κ) +
 * λA(λκ) = c. Each is given the misfit 1 + λ − c, which keeps its digits when κ is large.
 */
public enum FunctionalEstimator implements Estimator {
  EXACT("mle", "solved exactly"),
  /** Hussin's equation 7. */
  DOBSON("mle_dobson", "by Dobson's formula, for lambda = 1"),
  /** Hussin's equation 9. */
  CUBIC("mle_cubic", "from Hussin's cubic");

  /** Below this κ, the bias of κ̂/2 is larger than the standard error of a large sample. */
  private static final double HALVING_HOLDS_FROM = 10;

  private final String id;
  private final String how;

  FunctionalEstimator(String id, String how) {
    this.id = id;
    this.how = how;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public ReadableName readableName() {
    String name =
        switch (this) {
          case EXACT -> "MLE";
          case DOBSON -> "Dobson's MLE";
          case CUBIC -> "Cubic MLE";
        };
    return new ReadableName(name, "lambda known");
  }

  @Override
  public String description() {
    return "Maximum likelihood with lambda known, and kappa " + how;
  }

  @Override
  public String version() {
    return "2";
  }

  @Override
  public double cost(Cell cell) {
    return 3000 + 800.0 * cell.n();
  }

  @Override
  public String method() {
    return "mle";
  }

  @Override
  public List<String> takesAsKnown() {
    return List.of("lambda");
  }

  @Override
  public void validate(Cell known) {
    if (!known.has("lambda")) {
      throw new BadInputException(
          "the functional model needs a number for lambda, the concentration of the second angle's"
              + " errors over the first's. It cannot be estimated:"
              + " with lambda free the true angles can follow one column exactly, and the"
              + " likelihood is unbounded.",
          Setting.LAMBDA.advised("1", "Give %s if they are equally precise."));
    }
    double lambda = known.get("lambda");
    if (!FunctionalModel.LAMBDA.allows(lambda)) {
      throw new BadInputException("lambda must be from 1e-6 to 1e6, but is " + lambda);
    }
    if (this == DOBSON && lambda != 1) {
      throw new BadInputException(
          "Dobson's formula holds for lambda = 1 only, but lambda is " + lambda);
    }
  }

  @Override
  public List<String> quantities() {
    return List.of("alpha", "beta", "kappa", "kappa_corrected");
  }

  @Override
  public double truth(String quantity, Cell cell) {
    return cell.get(quantity.equals("kappa_corrected") ? "kappa" : quantity);
  }

  @Override
  public Supplier<FitResult> bind(Sample sample, Cell known) {
    validate(known);
    FunctionalLine line =
        sample.shared(FunctionalLine.class, own -> new FunctionalLine(own, known.get("lambda")));
    return () -> {
      line.refresh();
      return new FunctionalMaximum(line, line.lambda(), solve(line.meanMisfit(), line.lambda()))
          .result();
    };
  }

  private double solve(double misfit, double lambda) {
    return switch (this) {
      // 1 − A(κ) < 1/κ, so the root lies below 2/misfit.
      case EXACT ->
          misfit >= 1 + lambda
              ? 0
              : root(
                  kappa ->
                      Bessel.ratioComplement(kappa)
                          + lambda * Bessel.ratioComplement(lambda * kappa)
                          - misfit,
                  2 / misfit);
      case DOBSON -> {
        double w = 1 - misfit / 2;
        yield (9 - 8 * w + 3 * w * w) / (4 * misfit);
      }
      case CUBIC -> {
        double linear = 1 + 1 / lambda;
        double constant = 1 + 1 / (lambda * lambda);
        double cauchyBound = 1 + Math.max(8, constant + linear) / (4 * misfit);
        yield root(
            kappa -> ((8 * misfit * kappa - 8) * kappa - linear) * kappa - constant, cauchyBound);
      }
    };
  }

  private static double root(UnivariateFunction function, double upper) {
    return new BrentSolver(1e-15, Double.MIN_NORMAL, 0).solve(10_000, function, 0, upper);
  }

  @Override
  public Text describe(FitResult fit, Observations data, Cell known) {
    Text kappa = symbol("kappa");
    Text line =
        Text.fill(
            "%s = %s + %s * %s", data.quoted(1), symbol("alpha"), symbol("beta"), data.quoted(0));
    return Text.fill(
        "Functional relationship %s, fitted by maximum likelihood with"
            + " lambda = %s and the %s solver for %s. The errors' concentration is best"
            + " estimated by %s: %s tends to twice the truth.",
        line,
        Formats.typed(known.get("lambda")),
        name().toLowerCase(Locale.ROOT),
        kappa,
        symbol("kappa_corrected"),
        kappa);
  }

  @Override
  public List<Warning> warnings(FitResult fit, Observations data) {
    String warning =
        "%s comes close to 0, where the line is cut. Errors that carry it across 0 bias %s"
            + " upwards and make its interval too narrow.";
    return nearsTheCut(fit, data)
        ? Warning.of(Text.fill(warning, data.quoted(0), symbol("beta")))
        : List.of();
  }

  @Override
  public List<String> doubtfulIntervals(FitResult fit, Observations data) {
    List<String> doubtful = new ArrayList<>(List.of("kappa"));
    if (fit.estimate("kappa_corrected").value() < HALVING_HOLDS_FROM) {
      doubtful.add("kappa_corrected");
    }
    if (nearsTheCut(fit, data)) {
      doubtful.addAll(List.of("alpha", "beta"));
    }
    return doubtful;
  }

  private static boolean nearsTheCut(FitResult fit, Observations data) {
    double errorSize = 1 / Math.sqrt(fit.estimate("kappa_corrected").value());
    return Arrays.stream(data.first())
        .anyMatch(x -> Math.abs(Angles.difference(x, 0)) <= errorSize);
  }

  /**
   * Chooses the arc of true angles to have the mean and variance of the first angle, because those
   * set the precision of the slope.
   */
  @Override
  public Map<String, Number> studyValues(FitResult fit, Observations data) {
    double length = Math.min(Angles.TAU, Math.sqrt(12 * StatUtils.variance(data.first())));
    double start = StatUtils.mean(data.first()) - length / 2;
    Map<String, Number> values = Estimator.super.studyValues(fit, data);
    values.put("kappa", fit.estimate("kappa_corrected").value());
    values.put("arc_start", Math.max(0, Math.min(Angles.TAU - length, start)));
    values.put("arc_length", length);
    return values;
  }
}
