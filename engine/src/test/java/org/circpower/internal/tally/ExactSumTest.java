package org.circpower.internal.tally;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ExactSumTest {
  @Test
  void anExactSumRoundsNothing() {
    SplittableRandom random = new SplittableRandom(1);
    ExactSum sum = new ExactSum();
    BigDecimal expected = BigDecimal.ZERO;
    DoubleStream extremes =
        DoubleStream.of(0, -0.0, Double.MIN_VALUE, -Double.MIN_NORMAL, Double.MAX_VALUE);
    DoubleStream anyBits =
        random.longs(2000).mapToDouble(Double::longBitsToDouble).filter(Double::isFinite);
    for (double value : DoubleStream.concat(extremes, anyBits).toArray()) {
      sum.add(value);
      expected = expected.add(new BigDecimal(value));
    }
    assertThat(new BigDecimal(sum.units()).multiply(new BigDecimal(Double.MIN_VALUE)))
        .isEqualByComparingTo(expected);
  }
}
