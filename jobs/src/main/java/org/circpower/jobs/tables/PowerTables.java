package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.comparison.Directions;
import org.circpower.internal.comparison.SizeChecks;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.StopReason;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.StudyMetadata;

/**
 * Tables of rejection rates. The entries of one share their digits, but for any that are far less
 * precise than the rest.
 */
public final class PowerTables {
  /**
   * A test whose error is over this many times the median test's is rounded by itself, so that the
   * others lose no digits.
   */
  private static final double COARSE = 3;

  /** So many null replicates beyond a critical value give it a size that is shown to hold. */
  private static final int ENOUGH_IN_THE_TAIL = 50;

  private final StudyMetadata study;
  private final CellRows<PowerRow> power;
  private final SizeChecks sizes;
  private final Directions directions;
  private final Labels labels;

  private PowerTables(StudyMetadata study, CellRows<PowerRow> power) {
    this.study = study;
    this.power = power;
    sizes = new SizeChecks(power.all(), study::parameters);
    directions = new Directions(power.all(), study::parameters, sizes);
    labels = new Labels(study);
  }

  public static List<Table> of(StudyMetadata study, CellRows<PowerRow> power, Medium medium) {
    return TestGrid.tables(
        study,
        power,
        CalibratedTest::of,
        medium,
        PowerRow::alpha,
        new PowerTables(study, power)::content);
  }

  /** From each test's largest error, the largest that is not far above the others. */
  public static double sharedError(Collection<Double> byTest) {
    List<Double> errors = byTest.stream().filter(error -> error > 0).sorted().toList();
    return errors.stream()
        .filter(error -> error <= COARSE * errors.get((errors.size() - 1) / 2))
        .reduce(0.0, Math::max);
  }

  /** The remedy for too large a size at this level, if a want of null replicates explains it. */
  public static Text fewNullReplicates(StudyMetadata study, CalibratedTest test, double alpha) {
    long enough = (long) Math.ceil(ENOUGH_IN_THE_TAIL / alpha);
    return test.isEmpirical() && study.nullReplicates() < enough
        ? Text.fill(
            "There are too few null replicates to find an empirical critical value at %s: raise null_replicates from %s to %s or more.",
            Symbols.level(alpha), Formats.count(study.nullReplicates()), Formats.count(enough))
        : Text.EMPTY;
  }

  /** The sentence that bounds these standard errors; empty if there are none. */
  public static Text errorNote(DoubleStream errors) {
    double largest = errors.filter(Double::isFinite).max().orElse(0);
    return largest > 0
        ? Text.of("Monte Carlo standard errors are at most ", Formats.bound(largest), ".")
        : Text.EMPTY;
  }

  /** The lowest and highest of some sizes, as "0.046 to 0.054". */
  public static Text range(Stream<ActualSize> sizes) {
    List<ActualSize> known = sizes.filter(size -> Double.isFinite(size.rate())).toList();
    if (known.isEmpty()) {
      return Formats.NONE;
    }
    double error = known.stream().mapToDouble(ActualSize::mcse).max().orElseThrow();
    DoubleSummaryStatistics rates =
        known.stream().mapToDouble(ActualSize::rate).summaryStatistics();
    Text lowest = Formats.estimate(rates.getMin(), error);
    Text highest = Formats.estimate(rates.getMax(), error);
    return lowest.equals(highest) ? lowest : Text.of(lowest, " to ", highest);
  }

  private TestGrid.Content<PowerRow> content(List<PowerRow> rows) {
    // An entry that lost replicates may be far less precise, and must not cost the others digits.
    double shared =
        sharedError(
            rows.stream()
                .filter(row -> row.failures() == 0)
                .collect(Collectors.toMap(CalibratedTest::of, PowerRow::error, Math::max))
                .values());
    List<Cell> nulls = rows.stream().map(PowerRow::cell).filter(power::isNull).toList();
    boolean onlySize = nulls.size() == rows.size();
    Text sizeRows =
        onlySize
            ? Text.EMPTY
            : Text.join(
                    " or ",
                    nulls.stream()
                        .map(cell -> power.factors(cell).nullCondition(cell))
                        .distinct()
                        .toList())
                .between("With ", " the null hypothesis is true, so the entries are sizes.");
    Text marks =
        Marks.explained(
            rows.stream().anyMatch(row -> row.failures() > 0),
            rows.stream().anyMatch(row -> row.stopped() == StopReason.CAP));
    return new TestGrid.Content<>(
        Text.of(onlySize ? "Size" : "Power"),
        row -> entry(row, shared),
        Text.join(
            " ",
            List.of(
                sizeRows,
                errorNote(rows, shared),
                marks,
                rows.stream().anyMatch(directions::isWrongWayRound)
                    ? Marks.WRONG_WAY_MEANING
                    : Text.EMPTY,
                liberal(rows, onlySize))));
  }

  /** One bound for most entries, and another for the tests that exceed it. */
  private Text errorNote(List<PowerRow> rows, double shared) {
    Map<Boolean, List<PowerRow>> isCoarse =
        rows.stream()
            .collect(Collectors.partitioningBy(row -> row.failures() == 0 && row.error() > shared));
    List<PowerRow> coarse = isCoarse.getOrDefault(true, List.of());
    Text most =
        errorNote(isCoarse.getOrDefault(false, List.of()).stream().mapToDouble(PowerRow::mcse));
    double largest = coarse.stream().mapToDouble(PowerRow::mcse).max().orElse(0);
    return coarse.isEmpty() || most.isEmpty()
        ? errorNote(rows.stream().mapToDouble(PowerRow::mcse))
        : Text.fill(
            "%s For %s they are larger, up to %s.",
            most,
            Text.list(coarse.stream().map(row -> labels.brief(row.test())).distinct().toList()),
            Formats.bound(largest));
  }

  private Text entry(PowerRow row, double sharedError) {
    return Text.of(
        Marks.of(sizes.of(row)),
        directions.isWrongWayRound(row) ? Marks.WRONG_WAY : Text.EMPTY,
        Marks.of(row.failures() > 0, row.stopped() == StopReason.CAP),
        Formats.estimate(row.power(), Math.max(sharedError, row.error())));
  }

  /** Explains the mark, and gives the sizes that earned it. */
  private Text liberal(List<PowerRow> rows, boolean onlySize) {
    Map<CalibratedTest, List<ActualSize>> marked = new LinkedHashMap<>();
    for (PowerRow row : rows) {
      if (sizes.of(row).verdict() == SizeVerdict.LIBERAL) {
        marked.computeIfAbsent(CalibratedTest.of(row), any -> new ArrayList<>()).add(sizes.of(row));
      }
    }
    List<Text> each = new ArrayList<>();
    marked.forEach(
        (test, own) -> each.add(Text.of(range(own.stream()), " for ", labels.brief(test))));
    if (each.isEmpty()) {
      return Text.EMPTY;
    }
    Text remedy =
        Text.join(
            " ",
            marked.keySet().stream()
                .map(test -> fewNullReplicates(study, test, rows.get(0).alpha()))
                .distinct()
                .toList());
    Text meaning =
        onlySize
            ? Text.of(
                Marks.LIBERAL, " The size is too large, in this cell or in its null replicates.")
            : Text.of(Marks.LIBERAL_MEANING, " The size is ", Text.join("; ", each), ".");
    return Text.join(" ", List.of(meaning, remedy));
  }
}
