package org.circpower.internal.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.internal.scripts.ScriptFunctionTest.on;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.circpower.internal.design.Paired;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.study.PowerRow;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a test in a script may return, and what options it may take. */
class TestFunctionTest {
  private static final Map<ScriptLanguage, LoadedScripts> LOADED =
      new EnumMap<>(ScriptLanguage.class);

  @BeforeEach
  void needInterpreters() {
    Interpreters.assumeInstalled();
  }

  private static HypothesisTest test(ScriptLanguage language, String name) {
    return LOADED
        .computeIfAbsent(language, any -> Interpreters.load(Interpreters.file("results", language)))
        .test(name, Paired.TWO_ANGLES)
        .orElseThrow();
  }

  /** With four pairs Pearson's r is uniform under the null, so r = 0.8 has p = 0.2. */
  private static void assertIsPearsons(HypothesisTest test, double statistic) {
    Sample sample = Sample.of(new double[] {1, 2, 3, 4}, new double[] {1, 3, 2, 4});
    Cell cell = Cell.ofSize(4);
    CalibratedStatistic own = test.calibrated(Calibration.ASYMPTOTIC, cell).orElseThrow();
    assertThat(own.distribution().pValue(own.statistic().bind(sample, cell).getAsDouble()))
        .isCloseTo(0.2, within(1e-12));
    assertThat(test.signedStatistic().bind(sample, cell).getAsDouble())
        .isCloseTo(statistic, within(1e-12));
  }

  @Test
  void anHtestGivesItsPValueAndItsStatistic() {
    assertIsPearsons(test(ScriptLanguage.R, "pearson"), 0.8 * Math.sqrt(2) / 0.6);
  }

  @Test
  void soDoesAResultOfSciPy(@TempDir Path directory) throws IOException {
    String code = "from scipy import stats\ndef pearson(x, y): return stats.pearsonr(x, y)";
    assertIsPearsons(
        Interpreters.writeNeeding("scipy", directory.resolve("a.py"), code)
            .test("pearson", Paired.TWO_ANGLES)
            .orElseThrow(),
        0.8);
  }

  /** Two-sided p-values of one statistic order the samples as its absolute value does. */
  @Test
  void aPValueHasThePowerOfItsStatisticAndACalibrationOfItsOwn(@TempDir Path directory)
      throws IOException {
    LoadedScripts scripts =
        Interpreters.write(
            directory.resolve("a.R"),
            """
            z <- function(x, y) sqrt(length(x)) * abs(cor(sin(x), sin(y)))
            p <- function(x, y) list(p.value = 2 * pnorm(-z(x, y)))
            at_level <- structure(function(x, y) 0.05, returns = "p_value")
            """);
    Studies study =
        new Studies(BvmModel.INSTANCE, Studies.bvm(1.5, 1.5, 1, 20))
            .tests(
                scripts.test("z", Paired.TWO_ANGLES).orElseThrow(),
                scripts.test("p", Paired.TWO_ANGLES).orElseThrow(),
                scripts.test("at_level", Paired.TWO_ANGLES).orElseThrow())
            .calibrations(Calibration.EMPIRICAL, Calibration.PERMUTATION, Calibration.ASYMPTOTIC)
            .permutations(19)
            .alphas(0.05)
            .counts(60, 200);
    Map<String, Long> rejections = new HashMap<>();
    InMemoryCluster.rows(InMemoryCluster.fresh(study.build()), PowerRow.class)
        .forEach(row -> rejections.put(row.test() + " " + row.calibration(), row.rejections()));
    assertThat(rejections)
        .doesNotContainKey("z asymptotic")
        .containsEntry("p empirical", rejections.get("z empirical"))
        .containsEntry("p permutation", rejections.get("z permutation"))
        .containsEntry("at_level asymptotic", 60L);
    assertThat(rejections.get("p asymptotic")).isBetween(8L, 52L);
  }

  @ParameterizedTest
  @EnumSource
  void aDeclaredPValueMustBeOne(ScriptLanguage language) {
    assertThat(on(test(language, "declared"), 0.25)).isEqualTo(-0.25);
    assertThatThrownBy(() -> on(test(language, "declared"), 3))
        .hasMessageContaining("a p-value of 3.0, which is not from 0 to 1");
    assertThatThrownBy(() -> test(language, "misdeclared"))
        .hasMessageContaining("must be \"p_value\"");
    assertThatThrownBy(() -> on(test(language, "undecided"), 1))
        .hasMessageMatching("undecided failed: the p-value of its result is (NA|nan).*");
  }

  @ParameterizedTest
  @EnumSource
  void aPlainNumberIsNeverRankedAmongPValues(ScriptLanguage language) {
    HypothesisTest mixed = test(language, "mixed");
    assertThat(on(mixed, 1)).isEqualTo(-0.5);
    assertThatThrownBy(() -> on(mixed, 0)).hasMessageContainingAll("some samples only", "p_value");
  }

  @ParameterizedTest
  @EnumSource
  void zeroHasNoSign(ScriptLanguage language) {
    assertThat(Double.doubleToRawLongBits(on(test(language, "minus_zero"), 1))).isZero();
    assertThat(Double.doubleToRawLongBits(on(test(language, "declared"), 0))).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void anOptionMayBeAWordOrATruthValue(ScriptLanguage language) {
    assertThat(on(test(language, "worded(side=true, twice=TRUE)"), 0)).isEqualTo(20);
    assertThat(on(test(language, "worded(twice=False)"), 0)).isEqualTo(1);
    assertThat(test(language, "worded(side='true')").id()).isEqualTo("worded(side=true)");
    assertThat(test(language, "worded(side=first)").id()).isEqualTo("worded");
    assertThatThrownBy(() -> test(language, "worded(side=quit())"))
        .hasMessageContaining("only a number or a word for side");
  }
}
