package org.circpower.internal.model.bvm;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.sample.Sample;

/** Fits the bvm model, with no parameter known, to whatever its sample holds at each call. */
final class BvmLikelihood {
  /** The paper's rule begins with this many starts. */
  private static final int FIRST_ROUND = 64;

  /** Two rounds agree when their likelihood ratios are this close. */
  private static final double AGREEMENT = 1e-5;

  /** Local maxima are looked for on at most this many pairs, and then compared on all of them. */
  private static final int EXPLORED_PAIRS = 2000;

  private static final int STARTS_WITH_BINDING_MEAN = 32;

  private final Sample sample;
  private final int q;
  private final SixParameterSearch search;

  BvmLikelihood(Sample sample, int q) {
    this.sample = sample;
    this.q = q;
    this.search = new SixParameterSearch(List.of(sample.group()), Binding.free(q));
  }

  /**
   * Returns an action that writes each sample's {@link #twoStage} likelihood ratio into {@code
   * values}.
   */
  static Runnable twoStageRatios(List<LaneGroup> groups, int q, double[] values) {
    SixParameterSearch search = new SixParameterSearch(groups, Binding.free(q));
    return () -> {
      search.fitMargins();
      search.ratios(values);
    };
  }

  /** Like {@link #twoStageRatios}, for the {@link #joint} fit. */
  static Runnable jointRatios(
      List<LaneGroup> groups, int q, double[] values, DoubleSupplier ceiling) {
    SixParameterSearch search = new SixParameterSearch(groups, Binding.free(q));
    int n = groups.get(0).size();
    return () -> {
      search.stopAbove(ceiling.getAsDouble());
      maximizeJointly(search, n);
      search.ratios(values);
    };
  }

  /** Each margin by itself, then the binding density. */
  BvmMaximum twoStage() {
    search.fitMargins();
    search.solveMargins();
    return search.estimate();
  }

  /** The joint maximum from the two-stage start, and from more where n is small. */
  BvmMaximum joint() {
    maximizeJointly(search, sample.size());
    search.polish();
    return search.estimate();
  }

  /** The joint maximum with μ₁₂ held. A wrong μ₁₂ moves it far from the two-stage fit. */
  BvmMaximum jointWithBindingMean(double mu12) {
    SixParameterSearch held = new SixParameterSearch(List.of(sample.group()), new Binding(q, mu12));
    held.maximizeFromMargins();
    held.maximizeFromScatter(0, STARTS_WITH_BINDING_MEAN);
    held.polish();
    return held.estimate();
  }

  /**
   * The joint maximum by Shieh and Johnson's rule: rounds of ever more starts spread over the
   * parameter space, until two in a row reach the same maximum.
   */
  BvmMaximum multiStart() {
    search.maximizeFromMargins();
    if (sample.size() <= EXPLORED_PAIRS) {
      exploreUntilRoundsAgree(search);
    } else {
      SixParameterSearch part =
          new SixParameterSearch(List.of(thinnedSample().group()), Binding.free(q));
      List<SixParameterSearch.LocalMaximum> maxima = part.collectMaxima();
      part.maximizeFromMargins();
      exploreUntilRoundsAgree(part);
      search.maximizeFromEach(maxima);
    }
    search.polish();
    return search.estimate();
  }

  private static void exploreUntilRoundsAgree(SixParameterSearch search) {
    search.maximizeFromScatter(0, FIRST_ROUND);
    double previous = search.scatteredRatio();
    for (int size = 2 * FIRST_ROUND; 2 * size <= SixParameterSearch.MAX_STARTS; size *= 2) {
      search.maximizeFromScatter(size, 2 * size);
      double latest = search.scatteredRatio();
      if (!(Math.abs(latest - previous) > AGREEMENT)) {
        return;
      }
      previous = latest;
    }
  }

  /**
   * Picks rows at uneven steps, made with the golden ratio. Every k-th row could fall on the same
   * phase of a periodic series.
   */
  private Sample thinnedSample() {
    Sample thinned = new Sample(EXPLORED_PAIRS);
    for (int i = 0; i < EXPLORED_PAIRS; i++) {
      int row = (int) ((i + (i * 0.6180339887) % 1) * sample.size() / EXPLORED_PAIRS);
      thinned.first()[i] = sample.first()[row];
      thinned.second()[i] = sample.second()[row];
    }
    return thinned;
  }

  /** Second local maxima are common only in small samples. */
  private static void maximizeJointly(SixParameterSearch search, int n) {
    search.maximizeFromMargins();
    search.maximizeFromScatter(0, n < 10 ? 32 : n < 20 ? 4 : 0);
  }
}
