package org.circpower.internal.model.oneangle;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.circpower.internal.densities.VonMisesDeviation;
import org.circpower.internal.design.OneAngle;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.text.Text;

/** The distribution with no preferred direction, which the families' fits are ranked against. */
record UniformModel() implements Model {
  static double logLikelihood(int n) {
    return -n * StrictMath.log(Angles.TAU);
  }

  @Override
  public String id() {
    return "uniform";
  }

  @Override
  public String description() {
    return "One angle, of which all directions are equally likely";
  }

  @Override
  public Design design() {
    return OneAngle.DESIGN;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public double cost(Cell cell) {
    return OneAngleModel.INSTANCE.cost(cell);
  }

  @Override
  public Sampler sampler(Cell cell) {
    return OneAngleModel.INSTANCE.sampler(cell.with("mu", 0).with("kappa", 0));
  }

  @Override
  public List<Estimator> estimators() {
    return List.of(new Fit());
  }

  /** There is nothing to estimate, but there is a likelihood and a test of fit. */
  private record Fit() implements Estimator {
    private static final AngleDistribution UNIFORM =
        new AngleDistribution(0, new VonMisesDeviation(0));

    @Override
    public String id() {
      return "mle";
    }

    @Override
    public String description() {
      return "Maximum likelihood";
    }

    @Override
    public double cost(Cell cell) {
      return 1;
    }

    @Override
    public List<String> quantities() {
      return List.of();
    }

    @Override
    public boolean allowsForRounding() {
      return true;
    }

    @Override
    public Supplier<FitResult> bind(Sample sample, Cell known) {
      return () -> new FitResult(List.of(), Map.of(), logLikelihood(sample.size()), 0, 0, UNIFORM);
    }

    @Override
    public Text describe(FitResult fit, Observations data, Cell known) {
      return Text.of(
          "The uniform distribution, in which all directions are equally likely. It has no mean"
              + " direction, and nothing to estimate.");
    }

    @Override
    public List<FitCheck> goodnessOfFit(
        FitResult fit, Observations data, int resamples, long seed) {
      return UNIFORM.check(
          data, () -> new UniformModel().sampler(Cell.ofSize(1)), any -> UNIFORM, resamples, seed);
    }
  }
}
