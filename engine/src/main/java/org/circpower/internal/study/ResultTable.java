package org.circpower.internal.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;

/**
 * The columns of a table that follow the model, its parameters and n. They are part of the results
 * format: one may be added at the end, and none renamed or removed.
 *
 * @param reader makes a row from its stored fields, taken in the order of the columns
 */
public record ResultTable<R extends ResultRow>(
    String name, Class<R> kind, List<Field<R>> fields, BiFunction<Cell, StoredRow, R> reader) {

  /** What a column holds. Any number may be missing. */
  public enum Type {
    TEXT,
    INT,
    LONG,
    DOUBLE
  }

  /** A column, with what gives a row's entry in it. */
  public record Field<R>(String name, Type type, Function<R, Object> value) {}

  /** A stored row's fields, one after another. A column that was added since reads as empty. */
  @FunctionalInterface
  public interface StoredRow {
    String next();

    /** The rows of a table share the few names that it has. */
    default String text() {
      return next().intern();
    }

    default double real() {
      String field = next();
      return field.isEmpty() ? Double.NaN : Double.parseDouble(field);
    }

    default long count() {
      return Long.parseLong(next());
    }

    default <E extends Enum<E>> E word(Class<E> type) {
      return Enum.valueOf(type, next().toUpperCase(Locale.ROOT));
    }
  }

  private static final ResultTable<CriticalValueRow> CRITICAL_VALUES =
      new ResultTable<>(
          "critical_values",
          CriticalValueRow.class,
          List.of(
              text("test", CriticalValueRow::test),
              text("calibration", CriticalValueRow::calibration),
              real("alpha", CriticalValueRow::alpha),
              real("critical_value", CriticalValueRow::criticalValue),
              real("ci_low", CriticalValueRow::ciLow),
              real("ci_high", CriticalValueRow::ciHigh),
              count("replicates", CriticalValueRow::replicates),
              count("failures", CriticalValueRow::failures)),
          (cell, in) ->
              new CriticalValueRow(
                  cell,
                  in.text(),
                  in.word(Calibration.class),
                  in.real(),
                  in.real(),
                  in.real(),
                  in.real(),
                  in.count(),
                  in.count()));

  private static final ResultTable<PowerRow> POWER =
      new ResultTable<>(
          "power",
          PowerRow.class,
          withSize(
              PowerRow::size,
              List.of(
                  text("test", PowerRow::test),
                  text("calibration", PowerRow::calibration),
                  real("alpha", PowerRow::alpha),
                  real("critical_value", PowerRow::criticalValue),
                  count("replicates", PowerRow::replicates),
                  count("failures", PowerRow::failures),
                  count("rejections", PowerRow::rejections),
                  real("power", PowerRow::power),
                  real("mcse", PowerRow::mcse),
                  real("ci_low", PowerRow::ciLow),
                  real("ci_high", PowerRow::ciHigh),
                  count("null_replicates", PowerRow::nullReplicates),
                  text("stopped", PowerRow::stopped))),
          (cell, in) ->
              new PowerRow(
                  cell,
                  in.text(),
                  in.word(Calibration.class),
                  in.real(),
                  in.real(),
                  in.count(),
                  in.count(),
                  in.count(),
                  in.real(),
                  in.real(),
                  in.real(),
                  in.real(),
                  in.count(),
                  in.word(StopReason.class),
                  readSize(in)));

  private static final ResultTable<CurveRow> CURVES =
      new ResultTable<>(
          "curves",
          CurveRow.class,
          List.of(
              text("test", CurveRow::test),
              text("calibration", CurveRow::calibration),
              real("alpha", CurveRow::alpha),
              count("replicates", CurveRow::replicates),
              real("power", CurveRow::power)),
          (cell, in) ->
              new CurveRow(
                  cell, in.text(), in.word(Calibration.class), in.real(), in.count(), in.real()));

  private static final ResultTable<ComparisonRow> COMPARISONS =
      new ResultTable<>(
          "comparisons",
          ComparisonRow.class,
          List.of(
              text("test", ComparisonRow::test),
              text("calibration", ComparisonRow::calibration),
              real("alpha", ComparisonRow::alpha),
              text("reference", ComparisonRow::reference),
              real("difference", ComparisonRow::difference),
              real("mcse", ComparisonRow::mcse),
              real("ci_low", ComparisonRow::ciLow),
              real("ci_high", ComparisonRow::ciHigh)),
          (cell, in) ->
              new ComparisonRow(
                  cell,
                  in.text(),
                  in.word(Calibration.class),
                  in.real(),
                  in.text(),
                  in.real(),
                  in.real(),
                  in.real(),
                  in.real()));

  private static final ResultTable<NullQuantileRow> NULL_QUANTILES =
      new ResultTable<>(
          "null_quantiles",
          NullQuantileRow.class,
          List.of(
              text("test", NullQuantileRow::test),
              text("calibration", NullQuantileRow::calibration),
              real("probability", NullQuantileRow::probability),
              count("replicates", NullQuantileRow::replicates),
              real("quantile", NullQuantileRow::quantile),
              real("theoretical_quantile", NullQuantileRow::theoreticalQuantile)),
          (cell, in) ->
              new NullQuantileRow(
                  cell,
                  in.text(),
                  in.word(Calibration.class),
                  in.real(),
                  in.count(),
                  in.real(),
                  in.real()));

  /** It grows with the replicates, so it has no CSV file and is not among those of {@link #of}. */
  public static final ResultTable<ReplicateRow> REPLICATES =
      new ResultTable<>(
          "replicates",
          ReplicateRow.class,
          List.of(
              text("phase", ReplicateRow::phase),
              count("replicate", ReplicateRow::replicate),
              text("test", ReplicateRow::test),
              real("statistic", ReplicateRow::statistic),
              real("studentised_statistic", ReplicateRow::studentisedStatistic),
              real("permutation_p_value", ReplicateRow::permutationPValue)),
          (cell, in) -> {
            throw new UnsupportedOperationException("the table replicates is Parquet alone");
          });

  private static final ResultTable<EstimationRow> ESTIMATION =
      new ResultTable<>(
          "estimation",
          EstimationRow.class,
          List.of(
              text("estimator", EstimationRow::estimator),
              text("quantity", EstimationRow::quantity),
              count("replicates", EstimationRow::replicates),
              count("failures", EstimationRow::failures),
              real("bias", EstimationRow::bias),
              real("bias_mcse", EstimationRow::biasMcse),
              real("mse", EstimationRow::mse),
              real("mse_mcse", EstimationRow::mseMcse),
              real("coverage", EstimationRow::coverage),
              real("coverage_mcse", EstimationRow::coverageMcse),
              text("stopped", EstimationRow::stopped),
              count("intervals", EstimationRow::intervals)),
          ResultTable::readEstimation);

  private static final ResultTable<SolutionRow> SOLUTIONS =
      new ResultTable<>(
          "solutions",
          SolutionRow.class,
          withSize(
              SolutionRow::size,
              List.of(
                  text("test", SolutionRow::test),
                  text("calibration", SolutionRow::calibration),
                  real("alpha", SolutionRow::alpha),
                  real("target_power", SolutionRow::targetPower),
                  text("status", SolutionRow::status),
                  real("power", SolutionRow::power),
                  real("solution_low", SolutionRow::solutionLow),
                  real("solution_high", SolutionRow::solutionHigh))),
          (cell, in) ->
              new SolutionRow(
                  cell,
                  in.text(),
                  in.word(Calibration.class),
                  in.real(),
                  in.real(),
                  in.word(SolutionRow.Status.class),
                  in.real(),
                  in.real(),
                  in.real(),
                  readSize(in)));

  /** The columns that a table stored by an earlier release may lack. */
  public static final Set<String> ADDED_COLUMNS =
      Set.of("intervals", "actual_size", "actual_size_mcse", "size_verdict");

  /** The tables of a study that the driver holds. */
  public static List<ResultTable<?>> of(
      boolean solved, boolean hasTests, boolean hasEstimators, boolean compares, boolean keeps) {
    List<ResultTable<?>> tables = new ArrayList<>();
    if (hasTests) {
      tables.addAll(solved ? List.of(SOLUTIONS) : List.of(CRITICAL_VALUES, POWER, CURVES));
    }
    if (compares) {
      tables.add(COMPARISONS);
    }
    if (keeps) {
      tables.add(NULL_QUANTILES);
    }
    if (hasEstimators) {
      tables.add(ESTIMATION);
    }
    return tables;
  }

  /** Of every table, apart from a model's parameters. */
  public static Set<String> columnNames() {
    List<ResultTable<?>> tables = new ArrayList<>(of(false, true, true, true, true));
    tables.addAll(List.of(SOLUTIONS, REPLICATES));
    Set<String> names = new HashSet<>(Set.of("model", Cell.SIZE));
    tables.forEach(table -> table.fields().forEach(field -> names.add(field.name())));
    return names;
  }

  private static <R> List<Field<R>> withSize(Function<R, ActualSize> size, List<Field<R>> first) {
    List<Field<R>> fields = new ArrayList<>(first);
    fields.add(real("actual_size", size.andThen(ActualSize::rate)));
    fields.add(real("actual_size_mcse", size.andThen(ActualSize::mcse)));
    fields.add(text("size_verdict", size.andThen(ActualSize::verdict)));
    return List.copyOf(fields);
  }

  private static ActualSize readSize(StoredRow in) {
    double rate = in.real();
    return Double.isNaN(rate)
        ? ActualSize.UNMEASURED
        : new ActualSize(rate, in.real(), in.word(SizeVerdict.class));
  }

  /** Without the column {@code intervals}, their number is read off the standard error. */
  private static EstimationRow readEstimation(Cell cell, StoredRow in) {
    String estimator = in.text();
    String quantity = in.text();
    long replicates = in.count();
    long failures = in.count();
    double[] x = DoubleStream.generate(in::real).limit(6).toArray();
    StopReason stopped = in.word(StopReason.class);
    double stored = in.real();
    double implied =
        x[5] == 0 ? (double) (replicates - failures) : x[4] * (1 - x[4]) / (x[5] * x[5]);
    long intervals = Math.round(Double.isNaN(stored) ? implied : stored);
    return new EstimationRow(
        cell,
        estimator,
        quantity,
        replicates,
        failures,
        x[0],
        x[1],
        x[2],
        x[3],
        x[4],
        x[5],
        stopped,
        intervals);
  }

  private static <R> Field<R> text(String name, Function<R, ?> value) {
    return new Field<>(name, Type.TEXT, value.andThen(Object::toString));
  }

  private static <R> Field<R> count(String name, Function<R, Long> value) {
    return new Field<>(name, Type.LONG, value::apply);
  }

  private static <R> Field<R> real(String name, Function<R, Double> value) {
    return new Field<>(name, Type.DOUBLE, value::apply);
  }
}
