package org.circpower.inference;

import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.text.Warning;

/** The result of one test on a {@link PairedSample}. NaN stands for what is undefined. */
public final class IndependenceTest {
  /** What a test concludes at the 5% level, as the commands' JSON gives it. */
  public enum Verdict {
    SIGNIFICANT,
    NOT_SIGNIFICANT,
    /** The data allow no conclusion, or a doubt could reverse it. The warnings say which. */
    UNDECIDED;

    static Verdict of(TestAnalysis analysis) {
      return switch (analysis.verdict()) {
        case SIGNIFICANT -> SIGNIFICANT;
        case NOT_SIGNIFICANT -> NOT_SIGNIFICANT;
        case UNDECIDED -> UNDECIDED;
      };
    }
  }

  private final TestAnalysis analysis;
  private final TestResult result;

  IndependenceTest(TestAnalysis analysis) {
    this.analysis = analysis;
    this.result = analysis.results().get(0);
  }

  /** The test's name. */
  public String name() {
    return result.test().id();
  }

  /** With its sign, also for a two-sided test; +∞ where a likelihood is unbounded. */
  public double statistic() {
    return result.statistic();
  }

  /** The conclusion at the 5% level. Go by this, and not by the p-value alone. */
  public Verdict verdict() {
    return Verdict.of(analysis);
  }

  /**
   * By permutation, or for a time series by shifts. It holds for any margins and ties. If the pairs
   * may be either, it is the larger of the two; and NaN for a series that cannot be tested.
   */
  public double pValue() {
    return result.pValue();
  }

  /** Fisher and Lee's correlation, or the multiple correlation of a number with an angle. */
  public double correlation() {
    return analysis.correlation().estimate();
  }

  public ModelFit.Interval correlationInterval() {
    return new ModelFit.Interval(analysis.correlation().low(), analysis.correlation().high());
  }

  /** What the p-value comes from, such as "9,999 random permutations (seed 1)". */
  public String resampling() {
    return analysis.resampling().toString();
  }

  /**
   * From the statistic's limit, where the test has one. It can be far too small in a small sample.
   */
  public double asymptoticPValue() {
    return result.asymptotic();
  }

  /**
   * Sentences on ties, serial correlation and anything else that should make you doubt the result.
   */
  public List<String> warnings() {
    return Stream.concat(analysis.doubts().stream(), analysis.warnings().stream())
        .map(Warning::toString)
        .toList();
  }

  @Override
  public String toString() {
    return analysis.toString();
  }
}
