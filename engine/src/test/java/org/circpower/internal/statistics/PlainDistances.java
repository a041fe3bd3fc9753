package org.circpower.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Design;

/** dcor and hsic from whole matrices, as they are defined. */
final class PlainDistances {
  private PlainDistances() {}

  static double value(String id, Design design, double[] x, double[] y) {
    double[][] k = centred(matrix(id, x, true));
    double[][] l = centred(matrix(id, y, design == Paired.TWO_ANGLES));
    double cosine = product(k, l) / Math.sqrt(product(k, k) * product(l, l));
    return id.equals("dcor") ? Math.sqrt(cosine) : cosine;
  }

  private static double[][] matrix(String id, double[] values, boolean isAngle) {
    int n = values.length;
    double[][] distances = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double d = values[i] - values[j];
        distances[i][j] = Math.abs(isAngle ? 2 * Math.sin(d / 2) : d);
      }
    }
    return id.equals("dcor") ? distances : kernel(distances);
  }

  /** 1 − cos d is half the squared chord. Counting each pair twice leaves the median as it is. */
  private static double[][] kernel(double[][] distances) {
    double[] positive =
        Arrays.stream(distances)
            .flatMapToDouble(Arrays::stream)
            .filter(d -> d > 0)
            .map(d -> d * d / 2)
            .toArray();
    double median = new Median().evaluate(positive);
    return Arrays.stream(distances)
        .map(row -> Arrays.stream(row).map(d -> Math.exp(-d * d / 2 / median)).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] centred(double[][] matrix) {
    double[] means =
        Arrays.stream(matrix).mapToDouble(row -> Arrays.stream(row).sum() / row.length).toArray();
    double mean = Arrays.stream(means).sum() / means.length;
    for (int i = 0; i < means.length; i++) {
      for (int j = 0; j < means.length; j++) {
        matrix[i][j] += mean - means[i] - means[j];
      }
    }
    return matrix;
  }

  private static double product(double[][] k, double[][] l) {
    return IntStream.range(0, k.length)
        .mapToDouble(i -> IntStream.range(0, k.length).mapToDouble(j -> k[i][j] * l[i][j]).sum())
        .sum();
  }
}
