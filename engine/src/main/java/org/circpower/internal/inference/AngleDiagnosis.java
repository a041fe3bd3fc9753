package org.circpower.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.circpower.internal.inference.RowStructure.Kind;
import org.circpower.internal.inference.RowStructure.Series;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/**
 * The readings of rows in which just one angle was measured. Its test goes wrong if rows of the
 * same group are more alike when they are near each other. A difference between the groups is no
 * such likeness, so each group's mean is taken out first.
 */
final class AngleDiagnosis implements RowDiagnosis {
  private static final int NEAR_LAGS = 12;
  private static final int MOST_LAGS = 100;

  /** In standard errors. Together they take about 3% of independent samples for a series. */
  private static final double NEXT_ROW_SCORE = 2;

  private static final double OTHER_SCORE = 3.6;

  /** A smaller sum of serial correlations moves a size of 5% by less than half a point. */
  private static final double NEGLIGIBLE = 0.02;

  /** The numbers of stretches into which a series may be cut. More give more power. */
  private static final int[] STRETCHES = {20, 10, 5};

  /** A stretch is cut into so many parts, to see how long the series remembers its past. */
  private static final int PARTS = 8;

  /** The most that the parts' serial correlations over half a stretch may add up to. */
  private static final double LASTING = 0.45;

  private final Observations data;
  private final Timeline timeline;
  private final Timeline byGroup;
  private final List<Feature> features;
  private final int lags;

  AngleDiagnosis(Observations data, Timeline timeline) {
    this.data = data;
    this.timeline = timeline;
    byGroup = timeline.splitBy(data);
    features = Feature.of(data, 0, byGroup);
    lags = Math.max(1, Math.min(MOST_LAGS, timeline.longest() / 2));
  }

  @Override
  public RowStructure asSeries() {
    return new RowStructure(timeline, Optional.of(series()), false, Text.EMPTY, List.of());
  }

  @Override
  public Optional<RowStructure> ifOrderMatters() {
    Text evidence = evidence();
    if (evidence.isEmpty()) {
      return Optional.empty();
    }
    OrderedRuns runs = new OrderedRuns(data, 0, byGroup);
    // Dates that are themselves the angles are in order because they were sorted.
    boolean isTimed =
        !timeline.timestamps().isEmpty() && !timeline.timestamps().equals(data.names().get(0));
    return Optional.of(
        !isTimed && runs.runsOnce() && !runs.hasEvenSteps()
            ? RowStructure.sortedBy(data.quoted(0), timeline)
            : RowStructure.perhapsSeries(timeline, series(), evidence));
  }

  /** Why the order may matter, as a clause; empty if it cannot. */
  private Text evidence() {
    double[] weights = weights();
    for (Feature feature : features) {
      SerialCorrelation serial = SerialCorrelation.of(feature, timeline, 1, lags);
      boolean lasts = serial.pooledScore(NEAR_LAGS) > OTHER_SCORE;
      boolean isLevel = feature.equals(features.get(0));
      int[] found =
          IntStream.rangeClosed(1, lags)
              .filter(lag -> weights[lag] * serial.at(lag) > 0)
              .filter(
                  lag ->
                      (lasts && lag <= NEAR_LAGS)
                          || (isLevel && lag == 1 && Math.abs(serial.score(1)) > NEXT_ROW_SCORE)
                          || Math.abs(serial.robustScore(lag)) > OTHER_SCORE)
              .toArray();
      if (IntStream.of(found).mapToDouble(lag -> weights[lag] * serial.at(lag)).sum()
          > NEGLIGIBLE) {
        return Text.fill(
            "each value of %s depends on the one %s before it (a serial correlation of %s)",
            data.quoted(0),
            found[0] == 1 ? "just" : found[0] + " rows",
            Formats.fixed(serial.at(found[0]), 2));
      }
    }
    return Text.EMPTY;
  }

  /** By lag, how much a serial correlation of the angle matters: as much as the groups have one. */
  private double[] weights() {
    double[] weights = new double[lags + 1];
    if (data.groups().isEmpty()) {
      Arrays.fill(weights, 1);
      return weights;
    }
    SerialCorrelation labels =
        SerialCorrelation.of(Feature.ofGroups(data, timeline), timeline, 1, lags);
    for (int lag = 1; lag <= lags; lag++) {
      weights[lag] = Math.abs(labels.score(lag)) > NEXT_ROW_SCORE ? labels.at(lag) : 0;
    }
    return weights;
  }

  private Series series() {
    if (isInterleaved()) {
      return untestable(
          "the values of %s come back every few rows, as those of subjects that are listed in turn would");
    }
    int[] order = timeline.groups().stream().flatMapToInt(Arrays::stream).toArray();
    OptionalInt count =
        IntStream.of(STRETCHES)
            .filter(stretches -> PARTS * stretches <= order.length)
            .filter(stretches -> areUnrelated(cut(order, PARTS * stretches)))
            .findFirst();
    if (count.isEmpty()) {
      return untestable(
          "the series of %s is too short to have several parts that are independent of each other");
    }
    return data.design().isPermutable()
        ? new Series(Kind.SERIES, timeline.groups(), 4 * count.getAsInt(), Text.EMPTY, true)
        : new Series(
            Kind.STRETCHES, cut(order, count.getAsInt()), 4 * count.getAsInt(), Text.EMPTY, true);
  }

  /** Every stretch would then hold the same few subjects. */
  private boolean isInterleaved() {
    SerialCorrelation level = SerialCorrelation.of(features.get(0), timeline, 1, lags);
    return IntStream.rangeClosed(2, lags)
        .anyMatch(
            lag ->
                level.robustScore(lag) > OTHER_SCORE
                    && level.at(lag) > Math.max(0.1, 2 * level.at(1)));
  }

  private Series untestable(String why) {
    return new Series(Kind.UNTESTABLE, List.of(), 1, Text.fill(why, data.quoted(0)), true);
  }

  private static List<int[]> cut(int[] order, int parts) {
    List<int[]> cut = new ArrayList<>();
    for (long part = 0; part < parts; part++) {
      cut.add(
          Arrays.copyOfRange(
              order,
              (int) (part * order.length / parts),
              (int) ((part + 1) * order.length / parts)));
    }
    return cut;
  }

  /** Whether neighbouring parts have unrelated mean directions, and unrelated mean axes. */
  private boolean areUnrelated(List<int[]> parts) {
    Timeline inTurn = Timeline.of(parts.size());
    return List.of(features.get(0), features.get(2)).stream()
        .map(feature -> feature.meansOf(parts))
        .map(means -> SerialCorrelation.of(means, inTurn, 1, PARTS / 2))
        .allMatch(
            serial ->
                IntStream.rangeClosed(1, PARTS / 2)
                        .mapToDouble(serial::at)
                        .map(r -> Math.max(0, r))
                        .sum()
                    < LASTING);
  }
}
