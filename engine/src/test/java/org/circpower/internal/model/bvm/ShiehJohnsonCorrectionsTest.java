package org.circpower.internal.model.bvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.testing.BvmCells.cell;
import static org.circpower.testing.BvmCells.withMeans;

import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.circpower.distributions.VonMises;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.testing.BvmCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The evidence for those corrections in docs/reference/papers.md that no study shows. */
class ShiehJohnsonCorrectionsTest {
  /** The expected means have two decimals, and 10,000 replicates add an error below 0.001. */
  @ParameterizedTest
  @CsvSource({"0.5, 0.03, 0.12", "1, 0.11, 0.24", "2, 0.31, 0.57"})
  void meansOfR5(double kappa12, double expected, double published) {
    Cell cell = cell(50, 1.5, 1.5, kappa12);
    Sample sample = new Sample(cell.n());
    Runnable next = BvmCells.replicates(cell, sample);
    DoubleSupplier r5 = Catalog.test("r5").orElseThrow().statistic().bind(sample, cell);
    double sum = 0;
    for (int i = 0; i < 10_000; i++) {
      next.run();
      sum += r5.getAsDouble();
    }
    assertThat(sum / 10_000).isCloseTo(expected, within(0.008)).isLessThan(0.6 * published);
  }

  /** Both means of F tend to ½ whatever μ₁₂ is. The standard errors here are below 0.03. */
  @Test
  void theBindingMeanIsNoDifferenceOfMeans() {
    Sample sample = BvmCells.draw(withMeans(cell(10_000, 1.5, 1.5, 2), Math.PI, Math.PI, 2));
    VonMises margin = VonMises.of(Math.PI, 1.5);
    double published =
        IntStream.range(0, sample.size())
            .mapToDouble(
                i -> Angles.TAU * (margin.cdf(sample.first()[i]) - margin.cdf(sample.second()[i])))
            .average()
            .orElseThrow();
    BvmMaximum estimate = new BvmLikelihood(sample, 1).twoStage();
    assertThat(estimate.mu12()).isCloseTo(2, within(0.12));
    assertThat(published).isCloseTo(0, within(0.12));
  }
}
