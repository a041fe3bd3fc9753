package org.circpower.internal.estimators;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.circpower.internal.fitting.BvmEstimate;
import org.circpower.internal.fitting.BvmFitter;
import org.circpower.internal.fitting.Estimates;
import org.circpower.internal.fitting.NoEstimateException;
import org.circpower.internal.fitting.StandardErrors;
import org.circpower.internal.fitting.UniformBindingEstimate;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sample;
import org.circpower.models.BivariateVonMises;

/** The estimators of the bvm model and of its density. They take q as known. */
public enum BvmEstimator implements Estimator {
  TWO_STAGE("two_stage", "Each margin by itself, then the binding density", 250),
  MLE("mle", "All six parameters jointly", 450),
  MLE_MU12_ZERO("mle_mu12_zero", "The joint fit with mu12 held at 0", 16_000, "mu12"),
  UNIFORM_BINDING(
      "uniform_binding", "The margins alone, with a uniform binding", 150, "mu12", "kappa12");

  private static final double DENSITY_NANOS = 60_000;

  private final String id;
  private final String description;
  private final double nanosPerPair;

  @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
  private final List<String> parameters;

  BvmEstimator(String id, String description, double nanosPerPair, String... held) {
    this.id = id;
    this.description = description;
    this.nanosPerPair = nanosPerPair;
    this.parameters =
        BvmEstimate.NAMES.stream().filter(name -> !List.of(held).contains(name)).toList();
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public double cost(Cell cell) {
    return DENSITY_NANOS + nanosPerPair * cell.n();
  }

  @Override
  public boolean appliesTo(Model model) {
    return model instanceof BvmModel;
  }

  @Override
  public List<String> quantities() {
    return Stream.concat(parameters.stream(), Stream.of("density")).toList();
  }

  @Override
  public Scorer bind(Sample sample, Cell truth) {
    BvmFitter fitter = new BvmFitter(sample, (int) truth.get("q"));
    List<Target> targets = parameters.stream().map(name -> target(name, truth)).toList();
    DensityError densityError = new DensityError(truth);
    int density = targets.size();
    return Scorers.orFailure(
        (random, error, squaredError, covered) -> {
          Fit fit = fit(fitter, sample);
          Target.score(targets, fit.estimates, error, squaredError, covered);
          densityError.score(fit.distribution, random, density, error, squaredError);
          covered[density] = Double.NaN;
        });
  }

  private static Target target(String name, Cell truth) {
    return name.startsWith("mu")
        ? Target.meanDirection(name, truth.get(name), truth.get(name.replace("mu", "kappa")))
        : Target.real(name, truth.get(name));
  }

  private Fit fit(BvmFitter fitter, Sample sample) {
    return switch (this) {
      case TWO_STAGE -> Fit.of(sample, fitter.twoStage(), StandardErrors::twoStage);
      case MLE -> Fit.of(sample, fitter.joint(), StandardErrors::joint);
      case MLE_MU12_ZERO ->
          Fit.of(sample, fitter.jointWithBindingMean(0), StandardErrors::knownBindingMean);
      case UNIFORM_BINDING -> {
        UniformBindingEstimate margins =
            UniformBindingEstimate.of(fitter.twoStage(), sample.size());
        yield new Fit(margins.estimates(), margins.distribution());
      }
    };
  }

  private record Fit(Estimates estimates, BivariateVonMises distribution) {
    static Fit of(
        Sample sample, BvmEstimate estimate, BiFunction<Sample, BvmEstimate, double[]> errorsOf) {
      if (!Double.isFinite(estimate.lrt())) {
        throw new NoEstimateException("the likelihood is unbounded");
      }
      double[] values = estimate.values();
      double[] errors = errorsOf.apply(sample, estimate);
      Estimates estimates = new Estimates();
      for (int i = 0; i < values.length; i++) {
        estimates.add(BvmEstimate.NAMES.get(i), values[i], errors[i]);
      }
      return new Fit(estimates, estimate.distribution());
    }
  }
}
