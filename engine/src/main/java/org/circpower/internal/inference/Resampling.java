package org.circpower.internal.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.inference.RowStructure.Kind;
import org.circpower.internal.numerics.Angles;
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

/** How one data set is resampled, under each reading of its rows. */
public final class Resampling {
  /** The permutations of a small file, unless the user asks for another number. */
  public static final int USUAL = 9999;

  private static final int FEWEST = 99;
  private static final int BOOTSTRAP = 999;

  /** Neighbouring shifts are much alike, so more would add little. */
  private static final int USUAL_SHIFTS = 999;

  /** Pairs times permutations. It is not a time, so that results do not depend on the machine. */
  private static final int BUDGET = 50_000_000;

  /**
   * One test's p-values. NaN stands for a reading that was not worked out or cannot be tested, and
   * for an undefined statistic.
   *
   * @param pValue the larger of the two, or NaN if the one that is lacking could reverse the other
   */
  record Outcome(double pValue, double ifIndependent, double ifSeries, ResampleFailures failures) {
    static final Outcome UNDEFINED =
        new Outcome(Double.NaN, Double.NaN, Double.NaN, ResampleFailures.NONE);
  }

  private record Tested(double pValue, ResampleFailures failures) {}

  /** The resamples of one reading. */
  private record Reading(Kind kind, Resamples resamples) {}

  private final Observations data;
  private final int n;
  private final RowStructure rows;
  private final OptionalInt requested;
  private final long seed;
  private final Reading independent;
  private final Optional<Reading> series;
  private IntConsumer progress = done -> {};

  /** {@code requested} is the user's number of resamples, if any. */
  public Resampling(Observations data, RowStructure rows, OptionalInt requested, long seed) {
    this.data = asTested(data);
    this.n = data.size();
    this.rows = rows;
    this.requested = requested;
    this.seed = seed;
    independent =
        new Reading(Kind.INDEPENDENT, rows.permutations(this.data, wanted(Kind.INDEPENDENT), seed));
    series =
        rows.seriesResamples(this.data, wanted(rows.kind()), seed)
            .map(resamples -> new Reading(rows.kind(), resamples));
  }

  /** Rows that are compared with simulated samples are first rounded exactly as those are. */
  public static Observations asTested(Observations data) {
    return data.design().isPermutable() ? data : Sectors.centred(data);
  }

  private int wanted(Kind kind) {
    return requested.orElse(Math.max(FEWEST, Math.min(usual(kind), BUDGET / n / 100 * 100 - 1)));
  }

  private static int usual(Kind kind) {
    return isShifted(kind) ? USUAL_SHIFTS : USUAL;
  }

  private static boolean isShifted(Kind kind) {
    return kind != Kind.INDEPENDENT && kind != Kind.LAGGED;
  }

  /** Has the listener told, from any thread, how many more resamples are done. */
  public void reportTo(IntConsumer listener) {
    progress = listener;
  }

  public RowStructure rows() {
    return rows;
  }

  /** The step to which simulated angles are rounded, in radians; 0 if none are. */
  public double step() {
    return data.design().isPermutable() ? 0 : data.step();
  }

  /** Those of the series if it can be tested, or else the permutations. */
  public Resamples resamples() {
    return series.orElse(independent).resamples();
  }

  /** The number of resamples of all readings together. */
  public int total() {
    return readings().stream().mapToInt(reading -> reading.resamples().count()).sum();
  }

  /** The least that an {@link Outcome#pValue} can be. */
  public double smallestPValue() {
    return readings().stream()
        .mapToDouble(reading -> reading.resamples().smallestPValue())
        .reduce(Groups.smallestPValue(data), Math::max);
  }

  private List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    if (rows.isPermuted()) {
      readings.add(independent);
    }
    series.ifPresent(readings::add);
    return readings;
  }

  public long seed() {
    return seed;
  }

  public int bootstrapSamples() {
    return requested.orElse(BOOTSTRAP);
  }

  /** "9,999 permutations and 200 shifts in time". */
  public String counted() {
    return readings().stream()
        .map(one -> Formats.count(one.resamples().count()) + " " + inWords(one.kind()))
        .collect(Collectors.joining(" and "));
  }

  /** "permutations", "shifts in time within 'bird'". */
  public String method() {
    return inWords(rows.kind());
  }

  private String inWords(Kind kind) {
    return rows.inWords(kind, data.design());
  }

  /** "9,999 random permutations (seed 1)". */
  @Override
  public String toString() {
    List<String> each = readings().stream().map(this::inWords).toList();
    return each.isEmpty() ? "no resamples" : String.join(" and ", each);
  }

  private String inWords(Reading reading) {
    String count = Formats.count(reading.resamples().count());
    String how = inWords(reading.kind());
    return reading.resamples().isExact()
        ? "all " + count + " " + how + (isShifted(reading.kind()) ? "" : " (exact)")
        : count + " random " + how + " (seed " + seed + ")";
  }

  /** Runs the tests on the same resamples. */
  List<Outcome> test(List<HypothesisTest> tests) {
    List<Tested> none =
        Collections.nCopies(tests.size(), new Tested(Double.NaN, ResampleFailures.NONE));
    List<Tested> permuted = rows.isPermuted() ? test(tests, independent) : none;
    List<Tested> shifted = series.map(reading -> test(tests, reading)).orElse(none);
    return IntStream.range(0, tests.size())
        .mapToObj(i -> combine(permuted.get(i), shifted.get(i)))
        .toList();
  }

  private List<Tested> test(List<HypothesisTest> tests, Reading reading) {
    ResamplingTest test =
        new ResamplingTest(
            reading.resamples(),
            Stream.generate(data::toSample).limit(Heap.threadsFor(n)).toList(),
            tests.stream().map(HypothesisTest::statistic).toList(),
            Cell.ofSize(data.size()),
            progress);
    double[] pValues = test.pValues(ResamplingTest.Stopping.NEVER);
    return IntStream.range(0, pValues.length)
        .mapToObj(i -> new Tested(pValues[i], test.failures(i)))
        .toList();
  }

  /** Rows that show nothing even if they are independent show nothing as an untestable series. */
  private Outcome combine(Tested permuted, Tested shifted) {
    double independentP = permuted.pValue();
    boolean permutationsDecide =
        !rows.isSeries() || (series.isEmpty() && independentP > Verdict.LEVEL);
    double pValue =
        permutationsDecide
            ? independentP
            : rows.isPermuted() ? Math.max(independentP, shifted.pValue()) : shifted.pValue();
    return new Outcome(
        pValue, independentP, shifted.pValue(), permuted.failures().and(shifted.failures()));
  }

  /**
   * Angles in just two or four directions may have been rounded so, or have that many modes. The
   * resamples allow for the first, and so cannot show the second.
   */
  List<Warning> doubtsOfRounding() {
    long directions = step() == 0 ? Long.MAX_VALUE : Math.round(Angles.TAU / step());
    return directions >= Sectors.FEWEST || data.isStepStated()
        ? List.of()
        : Warning.of(
            Text.fill(
                "All values of %s lie in %s evenly spaced directions. If no others could be"
                    + " recorded, there is no clear evidence that any of them is preferred. If others"
                    + " could be, the lack of them may be evidence.",
                data.quoted(0), directions),
            Setting.ROUNDING.advised("Say with %s to what step the angles were recorded."));
  }

  /** What the user should know about the resolution of the p-values, if anything. */
  public List<Warning> warnings() {
    return readings().stream()
        .sorted(Comparator.comparingInt(one -> one.resamples().count()))
        .flatMap(one -> warnings(one).stream())
        .limit(1)
        .toList();
  }

  private List<Warning> warnings(Reading reading) {
    Resamples resamples = reading.resamples();
    Text smallest = Formats.pValue(resamples.smallestPValue());
    if (requested.isEmpty() && !resamples.isExact() && resamples.count() < usual(reading.kind())) {
      return Warning.of(
          Text.fill(
              "To bound the time on %s %s, only %s %s were drawn, so no p-value is below %s.",
              Formats.count(n),
              data.design().words().rows(),
              Formats.count(resamples.count()),
              inWords(reading.kind()),
              smallest),
          Setting.RESAMPLES.advised("%s asks for more."));
    }
    String few = resamples.isExact() ? data.design().words().rows() : "resamples";
    return resamples.count() < 50
        ? Warning.of(Text.fill("With so few %s no p-value can be below %s.", few, smallest))
        : List.of();
  }
}
