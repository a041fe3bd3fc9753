package org.circpower.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.testing.BvmCells.cell;
import static org.circpower.testing.BvmCells.first;
import static org.circpower.testing.BvmCells.second;
import static org.circpower.testing.BvmCells.withMeans;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.testing.BvmCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TorusTestsTest {
  private static final List<HypothesisTest> CLOSED_FORMS =
      TorusTests.ALL.stream().filter(test -> !test.id().startsWith("lrt")).toList();

  static Stream<Cell> cells() {
    return Stream.of(3, 4, 5, 7, 8, 9, 16, 50, 64, 65, 130)
        .flatMap(
            n ->
                Stream.of(
                    cell(n, 0, 0, 0),
                    withMeans(cell(n, 3, 0.5, 2), 1, 5, 2).with("q", -1),
                    withMeans(cell(n, 50, 8, 1), 0, 4, 0)));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void closedFormsEqualThePlainFormulas(Cell cell) {
    Sample sample = new Sample(cell.n());
    Runnable next = BvmCells.replicates(cell, sample);
    for (int i = 0; i < 3; i++) {
      next.run();
      assertPlain(sample, 1e-10);
    }
  }

  @Test
  void alsoAcrossTilesAndWithTies() {
    assertPlain(BvmCells.draw(cell(300, 1, 2, 1)), 1e-10);
    assertPlain(mapped(BvmCells.draw(cell(90, 1, 2, 1)), t -> Math.floor(2 * t) / 2), 1e-10);
  }

  /** The cosines' residuals are 1e-6 here, so that rounding them costs six digits. */
  @Test
  void alsoAtTheLargestConcentration() {
    assertPlain(BvmCells.draw(withMeans(cell(50, 1e6, 1e6, 2), 0, 1, 0)), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({"385, 1, 0", "5000, 1, 0", "5000, 1, 0.1", "5000, 1e6, 0", "200, 1e6, 1e-4"})
  void r6IsExactInLargeSamples(int n, double kappa, double rounding) {
    Sample sample =
        mapped(
            BvmCells.draw(cell(n, kappa, kappa, 1)),
            t -> rounding == 0 ? t : rounding * Math.floor(t / rounding));
    assertThat(value(Catalog.test("r6").orElseThrow(), sample))
        .isEqualTo(new PlainFormulas(first(sample), second(sample)).triplesByPairs());
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 1000})
  void r6SeparatesAnglesThatShareAnIntegerKey(int n) {
    Sample sample = BvmCells.draw(cell(n, 1, 1, 1));
    assertThat(value(Catalog.test("r6").orElseThrow(), mapped(sample, t -> t * 1e-12)))
        .isEqualTo(value(Catalog.test("r6").orElseThrow(), sample));
  }

  /** Rounding noise in a discrete statistic would break its ties, and reject at random. */
  @ParameterizedTest
  @CsvSource({"r3, 3, 1", "r4, 3, 1", "r5, 3, 2", "r6, 3, 2", "r3, 4, 1", "uniform_scores, 4, 2"})
  void discreteStatisticsTakeOnlyTheirOwnValues(String id, int n, int count) {
    Cell cell = cell(n, 1, 1, 0);
    Sample sample = new Sample(n);
    Runnable next = BvmCells.replicates(cell, sample);
    DoubleSupplier statistic =
        CLOSED_FORMS.stream()
            .filter(test -> test.id().equals(id))
            .findFirst()
            .orElseThrow()
            .statistic()
            .bind(sample, cell);
    Set<Double> values = new HashSet<>();
    for (int i = 0; i < 500; i++) {
      next.run();
      values.add(statistic.getAsDouble());
    }
    assertThat(values).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({"3, 0, 0", "3, 1e6, 1e6", "4, 1e6, 0", "6, 1e4, 5", "50, 1e6, 1e6", "50, 0, 1e6"})
  void noStatisticFailsAtTheEdgesOfTheGrid(int n, double kappa, double kappa12) {
    Cell cell = withMeans(cell(n, kappa, kappa, kappa12), 1, 0, 2);
    Sample sample = new Sample(n);
    Runnable next = BvmCells.replicates(cell, sample);
    for (HypothesisTest test : TorusTests.ALL) {
      DoubleSupplier statistic = test.statistic().bind(sample, cell);
      for (int i = 0; i < (test.id().startsWith("lrt") ? 30 : 3000); i++) {
        next.run();
        assertThat(statistic.getAsDouble()).as(test.id()).isNotNaN();
      }
    }
  }

  @Test
  void undefinedCorrelationsAreNotNumbers() {
    double[] y = {0.3, 1, 2, 4, 5, 6};
    Sample twoDirections = Sample.of(new double[] {1, 2, 1, 2, 2, 1}, y);
    Sample oneAxis = Sample.of(new double[] {1, 1 + Math.PI, 1, 1, 1, 1 + Math.PI}, y);
    assertThat(value(Catalog.test("r4").orElseThrow(), twoDirections)).isNaN();
    assertThat(value(Catalog.test("r2").orElseThrow(), twoDirections)).isFinite();
    assertThat(value(Catalog.test("r2").orElseThrow(), oneAxis)).isNaN();
    assertThat(value(Catalog.test("js").orElseThrow(), oneAxis)).isNaN();
  }

  private static void assertPlain(Sample sample, double tolerance) {
    PlainFormulas plain = new PlainFormulas(first(sample), second(sample));
    for (HypothesisTest test : CLOSED_FORMS) {
      assertThat(value(test, sample))
          .as(test.id())
          .isCloseTo(plain.value(test.id()), within(tolerance));
    }
    assertThat(
            JammalamadakaSarma.STUDENTISED.bind(sample, Cell.ofSize(sample.size())).getAsDouble())
        .isCloseTo(plain.studentisedJs(), within(tolerance));
  }

  private static double value(HypothesisTest test, Sample sample) {
    return test.statistic().bind(sample, Cell.ofSize(sample.size())).getAsDouble();
  }

  private static Sample mapped(Sample sample, DoubleUnaryOperator change) {
    Sample result = new Sample(sample.size());
    for (int i = 0; i < sample.size(); i++) {
      result.first()[i] = Angles.wrap(change.applyAsDouble(sample.first()[i]));
      result.second()[i] = Angles.wrap(change.applyAsDouble(sample.second()[i]));
    }
    return result;
  }
}
