package org.circpower.internal.resampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.circpower.internal.numerics.ReplicateRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermutationOrdersTest {
  private static Stream<int[]> orders(int n, int count, int replicates) {
    PermutationOrders source = new PermutationOrders(n, count, new ReplicateRandom("orders"));
    List<int[]> all = new ArrayList<>();
    for (int replicate = 0; replicate < replicates; replicate++) {
      source.start(replicate);

      for (int k = 0; k < count; k++) {
        all.add(new int[n]);
        source.next(k, all.get(all.size() - 1));
      }
    }
    return all.stream();
  }

  @Test
  void anExactListHasEveryOrderOnce() {
    assertThat(orders(5, 120, 1).map(Arrays::toString)).hasSize(120).doesNotHaveDuplicates();
  }

  /**
   * The first shuffle of each replicate, as later ones would hide a bias. At n = 30 it takes
   * several random numbers. Each case is a false alarm once in 10,000.
   */
  @ParameterizedTest
  @CsvSource({"4, 0, 1", "30, 0, 29", "30, 23, 24"})
  void twoPlacesGetEveryPairOfValuesEquallyOften(int n, int one, int other) {
    long[] counts = new long[n * (n - 1)];
    orders(n, 1, 30_000)
        .forEach(
            order ->
                counts[
                    order[one] * (n - 1) + order[other] - (order[other] > order[one] ? 1 : 0)]++);
    double[] even = new double[counts.length];
    Arrays.fill(even, 1);

    assertThat(new ChiSquareTest().chiSquareTest(even, counts)).isGreaterThan(1e-4);
  }
}
