package org.circpower.internal.statistics;

import java.util.Arrays;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.Loops;

/**
 * A matrix K as FF′, with F of few columns. F has a row for each bin of neighbouring values, so its
 * size is bounded. While the bins suffice, each holds one distinct value.
 */
abstract class GramFactor extends Gram {
  final Loops loops = Loops.create();

  /** For each bin, its middle value and how many values it holds. */
  final double[] values;

  final double[] counts;
  final double[][] columns;
  int bins;

  /** The columns in use. */
  int rank;

  private final int perBin;
  private final double[] scratch;

  GramFactor(SortedMargin margin, int mostBins, int mostColumns) {
    super(margin);
    perBin = (margin.size() + mostBins - 1) / mostBins;
    values = Columns.zeros(Math.min(mostBins, margin.size()));
    counts = new double[values.length];
    columns = new double[mostColumns][values.length];
    scratch = new double[values.length];
  }

  /** Sets the rank, and the columns of the matrix before it is centred. */
  abstract void factorise();

  @Override
  final void compute() {
    fillBins();
    factorise();
    sums.squaredNorm = 0;
    for (int a = 0; a < rank; a++) {
      double[] column = columns[a];
      double mean = loops.dot(column, counts) / margin.size();
      for (int bin = 0; bin < column.length; bin++) {
        column[bin] -= mean;
        scratch[bin] = column[bin] * counts[bin];
      }
      for (int b = 0; b <= a; b++) {
        double product = loops.dot(scratch, columns[b]);
        sums.squaredNorm += (b < a ? 2 : 1) * product * product;
      }
    }
    sumDiagonal();
  }

  /** Equal values share a bin, or the order of the rows would show in the result. */
  private void fillBins() {
    double[] sorted = margin.sorted;
    Arrays.fill(counts, 0);
    Arrays.fill(values, 0);
    bins = 0;
    int start = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length || (end - start >= perBin && sorted[end] != sorted[end - 1])) {
        values[bins] = sorted[(start + end) >>> 1];
        counts[bins++] = end - start;
        start = end;
      }
    }
  }

  private void sumDiagonal() {
    Arrays.fill(scratch, 0);
    for (int a = 0; a < rank; a++) {
      double[] column = columns[a];
      for (int bin = 0; bin < column.length; bin++) {
        scratch[bin] += column[bin] * column[bin];
      }
    }
    sums.trace = sums.squaredDiagonal = 0;
    for (int bin = 0; bin < bins; bin++) {
      sums.trace += counts[bin] * scratch[bin];
      sums.squaredDiagonal += counts[bin] * scratch[bin] * scratch[bin];
    }
  }
}
