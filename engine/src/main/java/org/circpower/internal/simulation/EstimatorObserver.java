package org.circpower.internal.simulation;

import java.util.List;
import java.util.function.Supplier;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.tally.ErrorSums;
import org.circpower.internal.tally.Tally;
import org.jspecify.annotations.Nullable;

/** Fits each replicate, compares the fit with the true cell, and sums the errors. */
final class EstimatorObserver extends Observer {
  /** More would gain little: the scatter from one fit to the next already dominates. */
  private static final int DENSITY_DRAWS = 32;

  private final Model model;
  private final Estimator estimator;
  private final Cell truth;
  private final Batch batch;
  private final List<String> quantities;
  private final ErrorSums.Accumulator sums;
  private final Runnable score;

  /** Bound at the first replicate, so that a fault in binding is a counted failure too. */
  private @Nullable Supplier<FitResult> fitter;

  private @Nullable DensityError densityError;

  EstimatorObserver(Model model, Estimator estimator, Cell truth, Batch batch) {
    this.model = model;
    this.estimator = estimator;
    this.truth = truth;
    this.batch = batch;
    quantities = estimator.quantities();
    sums = new ErrorSums.Accumulator(quantities.size());
    score = batch.forEachReplicate(position -> score(batch.index(position)));
  }

  @Override
  void observe() {
    score.run();
  }

  @Override
  Tally finish(TallyRequest<?> request) {
    return sums.finish();
  }

  private void score(long index) {
    try {
      fitter = fitter == null ? estimator.bind(batch.sample(), truth) : fitter;
      FitResult fit = fitter.get();
      FittedDistribution fitted = fit.distribution();
      String lost = "";
      for (int i = quantities.size() - 1; i >= 0; i--) {
        String name = quantities.get(i);
        boolean added =
            name.equals(Estimator.DENSITY)
                ? addDensity(i, fitted, index)
                : add(i, fit.estimate(name));
        lost = added ? lost : name;
      }
      if (!lost.isEmpty()) {
        fail(index, estimator.id(), "there is no finite estimate of " + lost);
      }
    } catch (RuntimeException e) {
      fail(index, estimator.id(), e);
    }
  }

  /** The mean direction of a uniform distribution is no parameter, so no interval covers it. */
  private boolean add(int quantity, Estimate estimate) {
    Parameter parameter = estimate.parameter();
    double value = estimator.truth(parameter.name(), truth);
    double error =
        parameter.isAngle() ? Angles.difference(estimate.value(), value) : estimate.value() - value;
    boolean identified =
        parameter.concentration().isEmpty() || truth.get(parameter.concentration()) > 0;
    double covered =
        !identified || !estimate.hasInterval() ? Double.NaN : estimate.covers(value) ? 1 : 0;
    return sums.add(quantity, error, error * error, covered);
  }

  private boolean addDensity(int quantity, FittedDistribution fitted, long index) {
    densityError = densityError == null ? new DensityError() : densityError;
    return densityError.add(quantity, fitted.density().orElseThrow(), index);
  }

  /** The means of f̂ − f and of its square over fresh draws from f, alike for all estimators. */
  private final class DensityError {
    private final PairDensity density = model.density(truth);
    private final Sampler sampler = model.sampler(truth.withSize(DENSITY_DRAWS));
    private final Sample points = new Sample(DENSITY_DRAWS);
    private final ReplicateRandom random = batch.streams("scoring");

    boolean add(int quantity, PairDensity fitted, long index) {
      random.startReplicate(index);
      sampler.draw(random, points);
      double sum = 0;
      double squares = 0;
      for (int i = 0; i < DENSITY_DRAWS; i++) {
        double x = points.first()[i];
        double y = points.second()[i];
        double miss =
            StrictMath.exp(fitted.logDensity(x, y)) - StrictMath.exp(density.logDensity(x, y));
        sum += miss;
        squares += miss * miss;
      }
      return sums.add(quantity, sum / DENSITY_DRAWS, squares / DENSITY_DRAWS, Double.NaN);
    }
  }
}
