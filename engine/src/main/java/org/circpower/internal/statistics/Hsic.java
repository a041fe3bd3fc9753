package org.circpower.internal.statistics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;
import org.jspecify.annotations.Nullable;

/** The inner product ⟨K, L⟩ of the two margins' {@link MedianKernel} matrices, doubly centred. */
final class Hsic {
  /** Up to this size whole matrices are quicker than their factors. */
  private static final int LARGEST_MATRIX = 128;

  private static final Accuracy FINE = new Accuracy(4096, 128, 1e-12, false);

  /** Stands in for the whole matrices under permutations. */
  private static final Accuracy SMALL = new Accuracy(LARGEST_MATRIX, LARGEST_MATRIX, 1e-12, true);

  /** Enough for an approximate p-value, in a fraction of the time. */
  private static final Accuracy COARSE = new Accuracy(512, 32, 1e-4, false);

  /**
   * How close a factor comes to the matrix.
   *
   * @param tolerance the share of the trace that may be left out
   * @param roughKernel whether the kernel may be computed in a quicker way
   */
  record Accuracy(int mostBins, int mostColumns, double tolerance, boolean roughKernel) {}

  private final Gram first;
  private final Gram second;
  private final ToDoubleFunction<int[]> product;

  private Hsic(SortedSample sample, Accuracy accuracy) {
    int n = sample.partners.length;
    if (n <= LARGEST_MATRIX) {
      GramMatrix k = new GramMatrix(sample.first);
      GramMatrix l = new GramMatrix(sample.second);
      first = k;
      second = l;
      product = partners -> k.product(l, partners);
    } else {
      CholeskyFactor k = new CholeskyFactor(sample.first, accuracy);
      CholeskyFactor l = new CholeskyFactor(sample.second, accuracy);
      int[] work = new int[n];
      first = k;
      second = l;
      product = partners -> k.product(l, partners, work);
    }
  }

  /** ⟨K, L⟩ / ‖K‖‖L‖. */
  static Statistic normalised(Design design) {
    return statistic(
        design,
        FINE,
        (product, k, l) -> product / Math.sqrt(k.sums.squaredNorm * l.sums.squaredNorm));
  }

  /** Minus the logarithm of its approximate p-value. */
  static Statistic surprisal(Design design) {
    return statistic(
        design, COARSE, (product, k, l) -> Surprisal.byNormal(k.sums.normalScore(product, l.sums)));
  }

  /** A statistic that rises with ⟨K, L⟩. */
  @FunctionalInterface
  private interface Scale {
    double of(double product, Gram k, Gram l);
  }

  private static Statistic statistic(Design design, Accuracy accuracy, Scale scale) {
    Statistic plain =
        new PairingStatistic(
            design,
            sample -> {
              Hsic hsic = new Hsic(sample, accuracy);
              return partners -> scale.of(hsic.product(partners), hsic.first, hsic.second);
            });
    return plain.permutedBy(
        (orders, known) -> {
          int n = orders.sample().size();
          return n > KernelProduct.LARGEST_SIZE
              ? plain.bindPermutations(orders, known)
              : permuted(design, orders, n <= LARGEST_MATRIX ? SMALL : accuracy, scale);
        });
  }

  private static ResampledStatistic permuted(
      Design design, Orders orders, Accuracy accuracy, Scale scale) {
    SortedSample sample = SortedSample.of(orders.sample(), design);
    CholeskyFactor k = new CholeskyFactor(sample.first, accuracy);
    CholeskyFactor l = new CholeskyFactor(sample.second, accuracy);
    KernelProduct.Source source =
        (side, factor) -> {
          sample.refresh();
          return sample.hasConstantMargin() ? 0 : (side == 0 ? k : l).copyTo(factor);
        };
    return new KernelProduct(orders, source).then(orders, product -> scale.of(product, k, l));
  }

  private double product(int[] partners) {
    first.refresh();
    second.refresh();
    return product.applyAsDouble(partners);
  }

  /** The matrix of a small margin's {@link MedianKernel}, entry by entry. */
  private static final class GramMatrix extends Gram {
    private final MedianKernel kernel;
    private final double[][] entries;
    private final double[] rowMeans;

    GramMatrix(SortedMargin margin) {
      super(margin);
      kernel = new MedianKernel(margin);
      entries = new double[margin.size()][margin.size()];
      rowMeans = new double[margin.size()];
    }

    /** ⟨K, L⟩ when place i of this margin is paired with place {@code partners[i]} of the other. */
    double product(GramMatrix other, int[] partners) {
      double diagonal = 0;
      double below = 0;
      for (int i = 0; i < partners.length; i++) {
        double[] own = entries[i];
        double[] theirs = other.entries[partners[i]];
        double row = 0;
        for (int j = 0; j < i; j++) {
          row += own[j] * theirs[partners[j]];
        }
        below += row;
        diagonal += own[i] * theirs[partners[i]];
      }
      return diagonal + 2 * below;
    }

    @Override
    void compute() {
      kernel.refresh();
      for (int i = 0; i < entries.length; i++) {
        for (int j = 0; j <= i; j++) {
          entries[i][j] = entries[j][i] = kernel.at(margin.sorted[i] - margin.sorted[j]);
        }
      }
      for (int i = 0; i < entries.length; i++) {
        rowMeans[i] = mean(entries[i]);
      }
      double meanOfAll = mean(rowMeans);
      sums.trace = sums.squaredNorm = sums.squaredDiagonal = 0;
      for (int i = 0; i < entries.length; i++) {
        double[] row = entries[i];
        for (int j = 0; j < row.length; j++) {
          row[j] += meanOfAll - (rowMeans[i] + rowMeans[j]);
          sums.squaredNorm += row[j] * row[j];
        }
        sums.trace += row[i];
        sums.squaredDiagonal += row[i] * row[i];
      }
    }

    private static double mean(double[] values) {
      double sum = 0;
      for (double value : values) {
        sum += value;
      }
      return sum / values.length;
    }
  }

  /** A margin's {@link MedianKernel} by Cholesky's method with pivots, stopped early. */
  static final class CholeskyFactor extends GramFactor {
    private final double tolerance;
    private final MedianKernel kernel;
    private final int[] binOfPlace;

    /** The diagonal of what the columns so far leave out. */
    private final double[] residuals;

    /** One column of the other factor, summed over the partners of each bin. */
    private final double[] partnerSums;

    /** The phasors of half of each value, where the kernel's last digits do not matter; or null. */
    private final @Nullable Phasors halves;

    CholeskyFactor(SortedMargin margin, Accuracy accuracy) {
      super(margin, accuracy.mostBins(), accuracy.mostColumns());
      halves = accuracy.roughKernel() ? new Phasors(values.length - 1) : null;
      tolerance = accuracy.tolerance();
      kernel = new MedianKernel(margin);
      binOfPlace = new int[margin.size()];
      residuals = new double[values.length];
      partnerSums = new double[values.length];
    }

    /**
     * ⟨K, L⟩ when place i of this margin is paired with place {@code partners[i]} of the other.
     *
     * @param partnerBins work space of the margin's size
     */
    double product(CholeskyFactor other, int[] partners, int[] partnerBins) {
      for (int place = 0; place < partners.length; place++) {
        partnerBins[place] = other.binOfPlace[partners[place]];
      }
      double sum = 0;
      for (int b = 0; b < other.rank; b++) {
        double[] theirs = other.columns[b];
        Arrays.fill(partnerSums, 0);
        for (int place = 0; place < partners.length; place++) {
          partnerSums[binOfPlace[place]] += theirs[partnerBins[place]];
        }
        for (int a = 0; a < rank; a++) {
          double product = loops.dot(columns[a], partnerSums);
          sum += product * product;
        }
      }
      return sum;
    }

    /** Writes the columns with a row for each row of the sample, and returns their number. */
    int copyTo(KernelProduct.Factor factor) {
      refresh();
      for (int a = 0; a < rank; a++) {
        double[] column = factor.column(a);
        for (int row = 0; row < binOfPlace.length; row++) {
          column[row] = columns[a][binOfPlace[margin.places[row]]];
        }
      }
      return rank;
    }

    @Override
    void factorise() {
      kernel.refresh();
      for (int bin = 0, place = 0; bin < bins; place += (int) counts[bin++]) {
        Arrays.fill(binOfPlace, place, place + (int) counts[bin], bin);
      }
      if (halves != null) {
        // From the middle value, so that tight data keep their digits.
        loops.combine(0.5, values, 0, values, -values[bins / 2] / 2, halves.cos);
        loops.cosSin(halves.cos, halves);
      }
      Arrays.fill(residuals, 1);
      rank = 0;
      while (rank < columns.length && loops.dot(residuals, counts) > tolerance * margin.size()) {
        addColumn(pivot());
      }
    }

    private int pivot() {
      int best = 0;
      for (int bin = 1; bin < bins; bin++) {
        best = counts[bin] * residuals[bin] > counts[best] * residuals[best] ? bin : best;
      }
      return best;
    }

    private void addColumn(int pivot) {
      double[] column = columns[rank];
      if (halves == null) {
        for (int bin = 0; bin < bins; bin++) {
          column[bin] = kernel.at(values[bin] - values[pivot]);
        }
      } else {
        kernel.roughColumn(values, halves, pivot, column);
      }
      Arrays.fill(column, bins, column.length, 0);
      for (int a = 0; a < rank; a++) {
        loops.combine(1, column, -columns[a][pivot], columns[a], 0, column);
      }
      double scale = 1 / Math.sqrt(residuals[pivot]);
      for (int bin = 0; bin < bins; bin++) {
        column[bin] *= scale;
        residuals[bin] -= column[bin] * column[bin];
      }
      rank++;
    }
  }
}
