package org.circpower.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.circpower.testing.BvmCells.cell;

import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.text.BadInputException;
import org.circpower.testing.BvmCells;
import org.circpower.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OmnibusTest {
  /** The expected values are NumPy's, from the kernel matrices. */
  @ParameterizedTest
  @CsvSource({"1, 0.5486490402352809", "0.1, 0.018587256130264268"})
  void meetsItsReferenceValuesOnMilwaukee(double lambda, double expected) {
    assertThat(value(lambda, Reference.sample(Reference.MILWAUKEE)))
        .isCloseTo(expected, withinPercentage(1e-8));
  }

  /** The larger sample takes two tiles. */
  @ParameterizedTest
  @CsvSource({"0.01, 30, 1", "0.3, 520, 2", "3, 30, 0", "10, 30, 200", "20, 30, 1", "20, 9, 5000"})
  void equalsTheTraceOfTheKernelMatrices(double lambda, int n, double kappa) {
    Sample sample = BvmCells.draw(cell(n, kappa, kappa, 1));
    PlainFormulas plain = new PlainFormulas(BvmCells.first(sample), BvmCells.second(sample));
    assertThat(value(lambda, sample)).isCloseTo(plain.omnibus(lambda), withinPercentage(1e-7));
  }

  @Test
  void isNamedOneWayForEachLambda() {
    assertThat(Catalog.test("omnibus(lambda=1.0)").orElseThrow().id()).isEqualTo("omnibus");
    assertThat(Catalog.test("omnibus( lambda = 1e-1 )").orElseThrow().id())
        .isEqualTo("omnibus(lambda=0.1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "21", "NaN", "1d", "wide", ""})
  void refusesAnyOtherLambda(String lambda) {
    assertThatThrownBy(() -> Catalog.test("omnibus(lambda=" + lambda + ")"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("lambda must be a number from 0.01 to 20, but is '" + lambda + "'");
  }

  private static double value(double lambda, Sample sample) {
    return Catalog.test("omnibus(lambda=" + lambda + ")")
        .orElseThrow()
        .statistic()
        .bind(sample, Cell.ofSize(sample.size()))
        .getAsDouble();
  }
}
