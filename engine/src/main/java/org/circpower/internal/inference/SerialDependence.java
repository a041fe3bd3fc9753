package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/**
 * Whether the order of the rows can matter. A permutation test goes wrong by about the sum, over
 * all lags, of the product of the two columns' serial correlations. So the order matters only if
 * both columns depend on it at the same lag.
 */
final class SerialDependence {
  private static final int NEAR_LAGS = 12;
  private static final int MOST_LAGS = 100;

  /**
   * In standard errors. The more lags are tried, the more each must show. Together they take at
   * most about 2% of independent samples for a series, however closely the columns are related.
   */
  private static final double NEXT_ROW_SCORE = 2.3;

  private static final double NEAR_SCORE = 3.3;
  private static final double FAR_SCORE = 4.2;

  /** A correlation below this needs the higher score, and counts only if it lasts. */
  private static final double SLIGHT = 0.1;

  /** A smaller sum of products moves a size of 5% by less than half a point. */
  private static final double NEGLIGIBLE = SLIGHT * SLIGHT;

  /**
   * A series is said to wander if it keeps this share of its correlation over a twelfth of its
   * length.
   */
  private static final double LASTING_SHARE = 1.0 / 3;

  private final Observations data;
  private final Timeline timeline;
  private final int lags;

  /** By side, and then by feature. */
  private final List<List<Feature>> features;

  private final List<List<SerialCorrelation>> correlations;

  SerialDependence(Observations data, Timeline timeline) {
    this.data = data;
    this.timeline = timeline;
    lags = Math.max(1, Math.min(MOST_LAGS, timeline.longest() / 2));
    features = List.of(Feature.of(data, 0, timeline), Feature.of(data, 1, timeline));
    correlations =
        features.stream()
            .map(
                side ->
                    side.stream().map(one -> SerialCorrelation.of(one, timeline, 1, lags)).toList())
            .toList();
  }

  Feature level(int side) {
    return features.get(side).get(0);
  }

  /** Why the order may matter, as a clause; empty if it cannot. */
  Text evidence() {
    OptionalInt strongest = strongestLag();
    if (strongest.isEmpty()) {
      return crossesGroups()
          ? Text.of("in both columns, neighbouring rows resemble each other")
          : Text.EMPTY;
    }
    int lag = strongest.getAsInt();
    return Text.fill(
        "in both columns each row depends on %s (serial correlations of %s and %s)",
        lag == 1 ? "the row before it" : "the one " + lag + " rows before it",
        Formats.fixed(strongest(0, lag), 2),
        Formats.fixed(strongest(1, lag), 2));
  }

  private OptionalInt strongestLag() {
    boolean isPooled = inBoth(one -> one.pooledScore(NEAR_LAGS) > NEAR_SCORE);
    int[] found =
        IntStream.rangeClosed(1, lags)
            .filter(lag -> (isPooled && lag <= NEAR_LAGS) || (shows(0, lag) && shows(1, lag)))
            .toArray();
    if (IntStream.of(found).mapToDouble(this::product).sum() < NEGLIGIBLE) {
      return OptionalInt.empty();
    }
    // Of lags that are nearly as strong, the first is the easiest to recognise in the file.
    double largest = IntStream.of(found).mapToDouble(this::product).max().orElseThrow();
    return IntStream.of(found).filter(lag -> product(lag) >= largest / 2).findFirst();
  }

  private boolean inBoth(Predicate<SerialCorrelation> holds) {
    return correlations.stream().allMatch(side -> side.stream().anyMatch(holds));
  }

  private boolean shows(int side, int lag) {
    SerialCorrelation level = correlations.get(side).get(0);
    return (lag == 1 && level.score(1) > NEXT_ROW_SCORE && level.at(1) > SLIGHT)
        || correlations.get(side).stream()
            .anyMatch(
                one ->
                    lag <= NEAR_LAGS
                        ? Math.abs(one.score(lag)) > NEAR_SCORE
                        : Math.abs(one.robustScore(lag)) > FAR_SCORE);
  }

  private double product(int lag) {
    return Math.abs(strongest(0, lag) * strongest(1, lag));
  }

  private double strongest(int side, int lag) {
    return correlations.get(side).stream()
        .map(one -> one.at(lag))
        .max(Comparator.comparingDouble(Math::abs))
        .orElseThrow();
  }

  /** Whether the file is one series that the groups cut across, so that they are not separate. */
  boolean crossesGroups() {
    return timeline.areGroupsInterleaved()
        && features.stream()
            .allMatch(
                side ->
                    side.stream()
                        .map(one -> SerialCorrelation.acrossGroups(one, timeline))
                        .anyMatch(one -> one.score(1) > NEAR_SCORE && one.at(1) > SLIGHT));
  }

  /**
   * Whether both columns stay correlated over such long lags that a cyclic shift, which joins the
   * last row to the first, would make a jump.
   */
  boolean wanders() {
    int first = Math.max(2, timeline.longest() / 12);
    return IntStream.of(0, 1)
        .allMatch(
            side ->
                IntStream.range(0, features.get(side).size())
                    .anyMatch(feature -> lasts(side, feature, first)));
  }

  /** Whether both columns oscillate, so that a gap cannot be filled from its edges. */
  boolean oscillates() {
    return IntStream.of(0, 1)
        .allMatch(
            side -> {
              double bound = -LASTING_SHARE * nearCorrelation(side);
              SerialCorrelation level = correlations.get(side).get(0);
              return IntStream.rangeClosed(1, lags)
                  .anyMatch(lag -> level.score(lag) < -FAR_SCORE && level.at(lag) < bound);
            });
  }

  /**
   * Whether the columns jump at the same rows, as they do where one subject's rows end. Related
   * steps go together in size too, but only by about the square of their correlation.
   */
  boolean jumpsTogether() {
    double[] first = new OrderedRuns(data, 0, timeline).stepsAboutMean();
    double[] second = new OrderedRuns(data, 1, timeline).stepsAboutMean();
    PearsonsCorrelation pearson = new PearsonsCorrelation();
    double signed = pearson.correlation(first, second);
    double ofSizes =
        pearson.correlation(
            Arrays.stream(first).map(Math::abs).toArray(),
            Arrays.stream(second).map(Math::abs).toArray());
    return ofSizes - signed * signed > Math.max(0.08, 1 / Math.sqrt(data.size()));
  }

  private double nearCorrelation(int side) {
    return IntStream.rangeClosed(1, Math.min(lags, NEAR_LAGS))
        .mapToDouble(lag -> Math.abs(strongest(side, lag)))
        .max()
        .orElseThrow();
  }

  private boolean lasts(int side, int feature, int firstLag) {
    double near = nearCorrelation(side);
    int lastLag = firstLag + NEAR_LAGS - 1;
    SerialCorrelation far =
        SerialCorrelation.of(features.get(side).get(feature), timeline, firstLag, lastLag);
    IntPredicate remains =
        lag ->
            Math.abs(far.score(lag)) > NEAR_SCORE && Math.abs(far.at(lag)) > LASTING_SHARE * near;
    return IntStream.rangeClosed(firstLag, lastLag).anyMatch(remains);
  }

  /** Roughly how many independent rows the series is worth, by Bartlett's formula for AR(1). */
  double effectiveSize() {
    double product =
        IntStream.rangeClosed(1, Math.min(lags, NEAR_LAGS))
            .mapToDouble(
                lag -> correlations.get(0).get(0).at(lag) * correlations.get(1).get(0).at(lag))
            .reduce(0, Math::max);
    return Math.max(timeline.groups().size(), data.size() * (1 - product) / (1 + product));
  }
}
