package org.circpower.internal.inference;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.resampling.ResamplingTest;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ResampleFailures;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/** How one data set is resampled. */
public final class Resampling {
  /** The permutations of a small file, unless the user asks for another number. */
  public static final int USUAL = 9999;

  private static final int FEWEST = 99;
  private static final int BOOTSTRAP = 999;

  /** Neighbouring shifts are much alike, so more would add little. */
  private static final int USUAL_SHIFTS = 999;

  /** Pairs times permutations. It is not a time, so that results do not depend on the machine. */
  private static final int BUDGET = 50_000_000;

  /** One test's p-value, which is NaN where its statistic is undefined. */
  record Outcome(double pValue, ResampleFailures failures) {
    static final Outcome UNDEFINED = new Outcome(Double.NaN, ResampleFailures.NONE);
  }

  private final int n;
  private final RowStructure rows;
  private final OptionalInt requested;
  private final long seed;
  private final Resamples resamples;
  private IntConsumer progress = done -> {};

  /** {@code requested} is the user's number of resamples, if any. */
  public Resampling(Observations data, RowStructure rows, OptionalInt requested, long seed) {
    this.n = data.size();
    this.rows = rows;
    this.requested = requested;
    this.seed = seed;
    int affordable = Math.max(FEWEST, Math.min(usual(), BUDGET / n / 100 * 100 - 1));
    resamples = rows.resamples(data.design(), n, requested.orElse(affordable), seed);
  }

  /** Has the listener told, from any thread, how many more resamples are done. */
  public void reportTo(IntConsumer listener) {
    progress = listener;
  }

  public RowStructure rows() {
    return rows;
  }

  public Resamples resamples() {
    return resamples;
  }

  public long seed() {
    return seed;
  }

  public int bootstrapSamples() {
    return requested.orElse(BOOTSTRAP);
  }

  /** "9,999 random permutations (seed 1)". */
  @Override
  public String toString() {
    String count = Formats.count(resamples.count());
    return resamples.isExact()
        ? "all " + count + " " + rows.rearrangementsInWords() + (rows.isSeries() ? "" : " (exact)")
        : count + " random " + rows.rearrangementsInWords() + " (seed " + seed + ")";
  }

  /** Runs the tests on the same resamples. */
  List<Outcome> test(Observations data, List<HypothesisTest> tests) {
    ResamplingTest test =
        new ResamplingTest(
            resamples,
            Stream.generate(data::toSample).limit(Heap.threadsFor(n)).toList(),
            tests.stream().map(HypothesisTest::statistic).toList(),
            Cell.ofSize(n),
            progress);
    double[] pValues = test.pValues(ResamplingTest.Stopping.NEVER);
    return IntStream.range(0, pValues.length)
        .mapToObj(i -> new Outcome(pValues[i], test.failures(i)))
        .toList();
  }

  /** What the user should know about the resolution of the p-values, if anything. */
  public List<Warning> warnings() {
    Text smallest = Formats.pValue(resamples.smallestPValue());
    if (requested.isEmpty() && !resamples.isExact() && resamples.count() < usual()) {
      return Warning.Topic.RESOLUTION.of(
          Text.fill(
              "To bound the time on %s pairs, only %s %s were drawn, so no p-value is below %s.",
              Formats.count(n),
              Formats.count(resamples.count()),
              rows.rearrangementsInWords(),
              smallest),
          Setting.RESAMPLES.advised("%s asks for more."));
    }
    String few = resamples.isExact() ? "pairs" : "resamples";
    return resamples.count() < 50
        ? Warning.Topic.RESOLUTION.of(
            Text.fill("With so few %s no p-value can be below %s.", few, smallest))
        : List.of();
  }

  private int usual() {
    return rows.isSeries() ? USUAL_SHIFTS : USUAL;
  }
}
