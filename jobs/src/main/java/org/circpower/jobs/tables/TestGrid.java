package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.Table.Column;

/** Tables with an entry for each cell and calibrated test, one level to a table. */
final class TestGrid<R extends ResultRow> {
  private static final int MOST_ROWS = 44;
  private static final int MOST_SIZES_ACROSS = 6;

  private final StudyMetadata study;
  private final Labels labels;
  private final CellRows<R> rows;
  private final Function<R, CalibratedTest> testOf;
  private final List<CalibratedTest> tests;
  private final TableLayout layout;

  /** The sample sizes that stand side by side, if any do. The layout's cells then have n = 0. */
  private final List<Integer> sizes;

  /** The calibration that the caption names, if all the tests share one. */
  private final Text sharedCalibration;

  /** Where a table has its sample sizes. */
  private enum Sizes {
    ACROSS,
    DOWN,
    /** Wherever the layout would put any other factor. */
    APART
  }

  private TestGrid(
      StudyMetadata study,
      CellRows<R> rows,
      Function<R, CalibratedTest> testOf,
      Medium medium,
      Sizes where) {
    this.study = study;
    this.rows = rows;
    this.testOf = testOf;
    labels = new Labels(study);
    tests = CalibratedTest.sorted(rows.all().stream().map(testOf), study.tests());
    List<Calibration> calibrations =
        tests.stream().map(CalibratedTest::calibration).distinct().toList();
    sharedCalibration =
        medium == Medium.PRINT && calibrations.size() == 1
            ? Labels.of(calibrations.get(0))
            : Text.EMPTY;
    sizes = where == Sizes.ACROSS ? rows.sizes() : List.of();
    if (rows.hasSeveralModels()) {
      layout = new ModelLayout(rows, where == Sizes.ACROSS, MOST_ROWS);
    } else {
      Factors factors = where == Sizes.ACROSS ? rows.factors().withoutSize() : rows.factors();
      List<Parameter> down = new ArrayList<>(factors.effects());
      down.addAll(where == Sizes.DOWN ? List.of(Factors.SIZE) : List.of());
      layout = new FactorLayout(factors, down, 1, MOST_ROWS);
    }
  }

  /**
   * One table for each level and sheet of cells. In print a few sample sizes share a table: side by
   * side, or one under another if only that keeps it in one piece.
   */
  static <R extends ResultRow> List<Table> tables(
      StudyMetadata study,
      CellRows<R> rows,
      Function<R, CalibratedTest> testOf,
      Medium medium,
      ToDoubleFunction<R> levelOf,
      Function<List<R>, Content<R>> content) {
    Function<Sizes, List<Table>> tables =
        where -> new TestGrid<>(study, rows, testOf, medium, where).tables(levelOf, content);
    int sizes = rows.sizes().size();
    long settings = rows.cells().stream().map(cell -> cell.withSize(0)).distinct().count();
    // If each sample size has settings of its own, half the entries or more would be empty.
    boolean crossed = sizes > 1 && 2L * rows.cells().size() > settings * sizes;
    if (medium == Medium.TERMINAL || !crossed || sizes > MOST_SIZES_ACROSS) {
      return tables.apply(Sizes.APART);
    }
    List<Table> across = tables.apply(Sizes.ACROSS);
    if (across.get(0).fitsPrint()) {
      return across;
    }
    List<Table> down = tables.apply(Sizes.DOWN);
    return down.size() <= across.size() && down.get(0).fitsPrint() ? down : across;
  }

  /** What one kind of table makes of its rows. */
  record Content<R>(Text subject, Function<R, Text> entry, Text note) {}

  private List<Table> tables(ToDoubleFunction<R> levelOf, Function<List<R>, Content<R>> content) {
    List<List<Cell>> sheets = layout.sheets();
    return TableLayout.onDemand(
        study.alpha().size() * sheets.size(),
        index -> {
          double alpha = study.alpha().get(index / sheets.size());
          List<Cell> sheet = sheets.get(index % sheets.size());
          List<R> shown =
              rows.of(
                  sheet.stream().flatMap(this::withSizes).toList(),
                  row -> levelOf.applyAsDouble(row) == alpha);
          return table(sheet, alpha, Set.copyOf(shown), content.apply(shown));
        });
  }

  private Table table(List<Cell> sheet, double alpha, Set<R> shown, Content<R> content) {
    BiFunction<Cell, CalibratedTest, List<Text>> entries =
        (setting, test) ->
            withSizes(setting)
                .map(
                    cell ->
                        rows.of(cell).stream()
                            .filter(row -> testOf.apply(row).equals(test) && shown.contains(row))
                            .findFirst()
                            .map(content.entry)
                            .orElse(Formats.NONE))
                .toList();
    Text caption =
        Text.of(
            content.subject,
            " at ",
            Symbols.level(alpha),
            sharedCalibration.between(" with ", ""),
            layout.setting(sheet));
    Text note =
        Text.join(" ", List.of(content.note, labels.key(study.tests()), layout.note(sheet)));
    return sizes.isEmpty() || rows.hasSeveralModels() || !rows.factors().varyingEffects().isEmpty()
        ? testsAcross(caption, sheet, entries, note)
        : testsDown(caption, sheet, entries, note);
  }

  private Table testsAcross(
      Text caption,
      List<Cell> sheet,
      BiFunction<Cell, CalibratedTest, List<Text>> entries,
      Text note) {
    List<Column> columns = new ArrayList<>(layout.stubColumns());
    int stubs = columns.size();
    for (CalibratedTest test : tests) {

      columns.addAll(
          sizes.isEmpty()
              ? List.of(new Column(calibration(test), labels.brief(test.test()), true))
              : sizeColumns(label(test)));
    }
    List<List<Text>> lines = new ArrayList<>();
    for (int row = 0; row < sheet.size(); row++) {
      Cell cell = sheet.get(row);
      Text heading = layout.heading(sheet, row);
      if (!heading.isEmpty()) {
        lines.add(
            IntStream.range(0, columns.size())
                .mapToObj(i -> i == 0 ? heading : Text.EMPTY)
                .toList());
      }
      List<Text> line = new ArrayList<>(layout.stubs(sheet, row));
      tests.forEach(test -> line.addAll(entries.apply(cell, test)));
      lines.add(line);
    }
    return new Table(caption, columns, stubs, lines, note);
  }

  /** With no effect to run down the table, the tests do. */
  private Table testsDown(
      Text caption,
      List<Cell> sheet,
      BiFunction<Cell, CalibratedTest, List<Text>> entries,
      Text note) {
    List<Column> columns = new ArrayList<>(List.of(Column.words("Test")));
    sheet.forEach(cell -> columns.addAll(sizeColumns(layout.describe(cell))));
    List<List<Text>> lines = new ArrayList<>();
    for (CalibratedTest test : tests) {
      List<Text> line = new ArrayList<>();
      line.add(label(test));
      sheet.forEach(cell -> line.addAll(entries.apply(cell, test)));
      lines.add(line);
    }
    return new Table(caption, columns, 1, lines, note);
  }

  private List<Column> sizeColumns(Text group) {
    return sizes.stream()
        .map(n -> new Column(group, Text.of(Symbols.of("n"), " = ", n), true))
        .toList();
  }

  private Stream<Cell> withSizes(Cell setting) {
    return sizes.isEmpty() ? Stream.of(setting) : sizes.stream().map(setting::withSize);
  }

  private Text label(CalibratedTest test) {
    return sharedCalibration.isEmpty() ? labels.brief(test) : labels.brief(test.test());
  }

  private Text calibration(CalibratedTest test) {
    if (!sharedCalibration.isEmpty()) {
      return Text.EMPTY;
    }
    String name = test.calibration().toString();
    return Text.of(name.substring(0, 1).toUpperCase(Locale.ROOT), name.substring(1));
  }
}
