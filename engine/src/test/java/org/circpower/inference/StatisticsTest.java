package org.circpower.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.testing.BvmCells.cell;
import static org.circpower.testing.BvmCells.first;
import static org.circpower.testing.BvmCells.second;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.circpower.internal.sample.Sample;
import org.circpower.testing.BvmCells;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Property(seed = "2005", tries = 150)
  void rotatingEitherAngleChangesNothing(
      @ForAll @IntRange(min = 10, max = 80) int n,
      @ForAll @DoubleRange(max = 40) double kappa,
      @ForAll @DoubleRange(min = -10, max = 10) double turn1,
      @ForAll @DoubleRange(min = -10, max = 10) double turn2) {
    Sample sample = BvmCells.draw(cell(n, kappa, 1, 1));
    Statistics before = Statistics.of(first(sample), second(sample), 1);
    Statistics after =
        Statistics.of(
            Arrays.stream(first(sample)).map(t -> t + turn1).toArray(),
            Arrays.stream(second(sample)).map(t -> t + turn2).toArray(),
            1);
    for (String name : Statistics.names()) {
      assertThat(after.value(name))
          .as(name)
          .isCloseTo(before.value(name), within(name.startsWith("lrt") ? 1e-6 : 1e-10));
    }
  }

  @Test
  void nearUniformMarginsReverseTheSignOfJsAlone() {
    double[] x = IntStream.range(0, 8).mapToDouble(i -> Math.toRadians(45 * i)).toArray();
    double[] y = x.clone();
    x[0] += 0.01;
    y[4] += 0.01;
    Statistics statistics = Statistics.of(x, y, 1);
    assertThat(statistics.value("r2")).isCloseTo(0.99998, within(5e-6));
    assertThat(statistics.value("js")).isCloseTo(-1, within(1e-4));
  }

  @Test
  void badArgumentsAreNamed() {
    double[] angles = {1, 2, 3};
    assertRefused(angles, new double[] {1, 2}, "theta2 has 2");
    assertRefused(new double[] {1, 2}, new double[] {1, 2}, "at least 3");
    assertRefused(angles, new double[] {1, Double.NaN, 2}, "theta2[1] is NaN");
    assertRefused(new double[] {0, 2 * Math.PI, 0}, angles, "theta1 is constant");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Statistics.of(angles, angles, 1).value("lrt_case2"))
        .withMessageContaining("lrt_case3");
  }

  private static void assertRefused(double[] x, double[] y, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Statistics.of(x, y, 1))
        .withMessageContaining(cause);
  }
}
