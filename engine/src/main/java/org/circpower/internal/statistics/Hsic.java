package org.circpower.internal.statistics;

import java.util.function.ToDoubleFunction;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.CholeskyFactor.Accuracy;

/** The inner product ⟨K, L⟩ of the two margins' {@link MedianKernel} matrices, doubly centred. */
final class Hsic {
  /** Up to this size whole matrices are quicker than their factors. */
  private static final int LARGEST_MATRIX = 128;

  private static final Accuracy FINE = new Accuracy(4096, 128, 1e-12);

  /** Enough for an approximate p-value, in a fraction of the time. */
  private static final Accuracy COARSE = new Accuracy(512, 32, 1e-4);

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
    return new PairingStatistic(design, sample -> new Hsic(sample, FINE)::normalised);
  }

  /** Minus the logarithm of its approximate p-value. */
  static Statistic surprisal(Design design) {
    return new PairingStatistic(design, sample -> new Hsic(sample, COARSE)::surprisal);
  }

  private double normalised(int[] partners) {
    return product(partners) / Math.sqrt(first.squaredNorm * second.squaredNorm);
  }

  private double surprisal(int[] partners) {
    double value = product(partners);
    return Surprisal.byGamma(value, first.meanProduct(second), first.varianceOfProduct(second));
  }

  private double product(int[] partners) {
    first.refresh();
    second.refresh();
    return product.applyAsDouble(partners);
  }
}
