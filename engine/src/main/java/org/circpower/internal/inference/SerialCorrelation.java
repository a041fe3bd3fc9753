package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The correlations of a feature between rows at a range of lags. Each is 0 on average if the rows
 * of every group are in a random order, and where there is nothing to compute it from.
 */
final class SerialCorrelation {
  private final double[][] components;
  private final Timeline timeline;
  private final int firstLag;
  private final double variance;

  /** By group: the mean and the deviation of the product of two rows in a random order. */
  private final double[] expected;

  private final double[] deviations;

  /** By lag, sums over the pairs of rows. */
  private final double[] products;

  private final double[] squares;
  private final double[] variances;
  private final int[] pairs;

  private SerialCorrelation(
      Feature feature,
      Timeline timeline,
      int firstLag,
      int lastLag,
      Consumer<Timeline.PairVisitor> source) {
    this.components = feature.components().toArray(double[][]::new);
    this.timeline = timeline;
    this.firstLag = firstLag;
    expected = new double[timeline.groups().size()];
    deviations = new double[expected.length];
    variance =
        IntStream.range(0, expected.length).mapToDouble(this::measure).sum() / timeline.size();
    pairs = new int[lastLag - firstLag + 1];
    products = new double[pairs.length];
    squares = new double[pairs.length];
    variances = new double[pairs.length];
    source.accept(this::add);
  }

  static SerialCorrelation of(Feature feature, Timeline timeline, int firstLag, int lastLag) {
    return new SerialCorrelation(
        feature,
        timeline,
        firstLag,
        lastLag,
        visitor -> timeline.forEachPair(firstLag, lastLag, visitor));
  }

  /** The correlation of neighbouring rows of the file that belong to different groups, as lag 1. */
  static SerialCorrelation acrossGroups(Feature feature, Timeline timeline) {
    return new SerialCorrelation(feature, timeline, 1, 1, timeline::forEachChangeOfGroup);
  }

  /** Sets a group's moments, and returns its sum of squares. */
  private double measure(int group) {
    int[] rows = timeline.groups().get(group);
    double trace = 0;
    double squaredNorm = 0;
    for (int a = 0; a < components.length; a++) {
      for (int b = 0; b < components.length; b++) {
        double sum = 0;
        for (int row : rows) {
          sum += components[a][row] * components[b][row];
        }
        trace += a == b ? sum : 0;
        squaredNorm += sum * sum;
      }
    }
    // Centring makes the rows of a group correlate negatively.
    expected[group] = rows.length < 2 ? 0 : -trace / rows.length / (rows.length - 1);
    deviations[group] = Math.sqrt(squaredNorm) / rows.length;
    return trace;
  }

  private void add(int lag, int earlier, int later) {
    int one = timeline.groupOf(earlier);
    int other = timeline.groupOf(later);
    double product = one == other ? -expected[one] : 0;
    for (double[] values : components) {
      product += values[earlier] * values[later];
    }
    products[lag - firstLag] += product;
    squares[lag - firstLag] += product * product;
    variances[lag - firstLag] += deviations[one] * deviations[other];
    pairs[lag - firstLag]++;
  }

  double at(int lag) {
    return Math.max(
        -1, Math.min(1, ratio(products[lag - firstLag], pairs[lag - firstLag] * variance)));
  }

  /** The correlation in standard errors of a random order. */
  double score(int lag) {
    return ratio(products[lag - firstLag], Math.sqrt(variances[lag - firstLag]));
  }

  /** Like {@link #score}, but two outliers that happen to lie this far apart cannot raise it. */
  double robustScore(int lag) {
    int i = lag - firstLag;
    return ratio(products[i], Math.sqrt(Math.max(variances[i], squares[i])));
  }

  /** The score of so many lags together, which finds a weak correlation that lasts. */
  double pooledScore(int lags) {
    return ratio(
        Arrays.stream(products).limit(lags).sum(),
        Math.sqrt(Arrays.stream(variances).limit(lags).sum()));
  }

  private static double ratio(double numerator, double denominator) {
    return denominator > 0 ? numerator / denominator : 0;
  }
}
