package org.circpower.internal.model.bvm;

import java.util.Arrays;
import java.util.function.Consumer;
import org.circpower.internal.model.bvm.NewtonSearch.FreeParameters;
import org.circpower.internal.statistics.Moments;

/**
 * Runs a {@link NewtonSearch} in each lane, and gives a lane its next search as soon as one ends.
 * So a long search keeps no other lane waiting, and searches end in no particular order.
 */
final class NewtonMaximizer {
  private final ProfileEvaluator evaluator;
  private final Binding binding;

  private final Consumer<NewtonSearch> atMaximum;
  private final NewtonSearch[] searches;

  /** A bit for each lane. */
  private int busy;

  /** For the samples at these positions. {@code atMaximum} is shown each search that has ended. */
  NewtonMaximizer(
      Moments[] samples, Binding binding, FreeParameters free, Consumer<NewtonSearch> atMaximum) {
    this.binding = binding;

    this.atMaximum = atMaximum;
    evaluator = ProfileEvaluator.of(samples[0]);
    searches = new NewtonSearch[evaluator.lanes()];
    Arrays.setAll(searches, lane -> new NewtonSearch(evaluator, lane, binding, free));
  }

  /**
   * The tolerance for a test statistic. A search does not evaluate its last step, but adds the gain
   * that the quadratic model predicts. With this tolerance, the error of that prediction stays near
   * 1e-7. It is larger in small samples, so they get a smaller tolerance.
   */
  static double statisticTolerance(int n) {
    return 4e-7 * Math.min(n, 50);
  }

  /** Ends searches from the margins' own fit as soon as their likelihood ratio is above this. */
  void stopAbove(double ratio) {
    for (NewtonSearch search : searches) {
      search.ceiling = ratio;
    }
  }

  /** Begins a search, with the arguments of {@link NewtonSearch#begin}. */
  void start(
      Moments sample,
      MarginPoint first,
      MarginPoint second,
      double tolerance,
      boolean atMarginalFit) {
    int lane = Integer.numberOfTrailingZeros(~busy);
    NewtonSearch search = searches[lane];
    search.first.set(first);
    search.second.set(second);
    search.begin(sample, tolerance, atMarginalFit);
    busy |= 1 << lane;
    while (Integer.bitCount(busy) == searches.length) {
      advance();
    }
  }

  /** Ends all searches, which frees the evaluator for other maximizers. */
  void finish() {
    while (busy != 0) {
      advance();
    }
  }

  private void advance() {
    evaluator.evaluate(busy, binding);
    boolean anyGoesOn = false;
    for (int left = busy; left != 0; left &= left - 1) {
      anyGoesOn |= searches[Integer.numberOfTrailingZeros(left)].judge();
    }
    if (anyGoesOn) {
      evaluator.sumForDerivatives();
    }
    // Each stage is a chain of divisions. Lane after lane, the processor overlaps them.
    for (int left = busy; left != 0; left &= left - 1) {
      searches[Integer.numberOfTrailingZeros(left)].differentiate();
    }
    for (int left = busy; left != 0; left &= left - 1) {
      searches[Integer.numberOfTrailingZeros(left)].planStep();
    }
    for (int left = busy; left != 0; left &= left - 1) {
      int lane = Integer.numberOfTrailingZeros(left);
      if (!searches[lane].proceed()) {
        busy &= ~(1 << lane);
        atMaximum.accept(searches[lane]);
      }
    }
  }
}
