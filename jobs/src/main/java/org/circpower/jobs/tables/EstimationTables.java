package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.StopReason;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.Table.Column;

/** Tables of bias, mean squared error and coverage: quantities down, estimators across. */
public final class EstimationTables {
  private static final int MOST_ROWS = 44;
  private static final List<String> MEASURES = List.of("Bias", "MSE", "Coverage");

  private final List<String> estimators;
  private final Labels labels;
  private final CellRows<EstimationRow> estimation;
  private final List<String> quantities;
  private final TableLayout layout;

  private EstimationTables(StudyMetadata study, CellRows<EstimationRow> estimation) {
    this.estimation = estimation;
    estimators = study.estimators();
    labels = new Labels(study);
    quantities = quantities(estimation);
    layout =
        new FactorLayout(estimation.factors(), List.of(Factors.SIZE), quantities.size(), MOST_ROWS);
  }

  /** Of one model, since each has quantities of its own. */
  public static List<Table> of(StudyMetadata study, CellRows<EstimationRow> estimation) {
    EstimationTables tables = new EstimationTables(study, estimation);
    List<List<Cell>> sheets = tables.layout.sheets();
    return TableLayout.onDemand(sheets.size(), index -> tables.table(sheets.get(index)));
  }

  /** The parameters in the model's order, and then anything else that was estimated. */
  public static List<String> quantities(CellRows<EstimationRow> estimation) {
    List<String> found = estimation.all().stream().map(EstimationRow::quantity).distinct().toList();
    Stream<String> parameters = estimation.factors().all().stream().map(Parameter::name);
    return Stream.concat(parameters.filter(found::contains), found.stream()).distinct().toList();
  }

  private Table table(List<Cell> sheet) {
    List<Column> columns = new ArrayList<>(List.of(Column.words("Quantity")));
    columns.addAll(layout.stubColumns());
    int stubs = columns.size();
    for (String estimator : estimators) {
      MEASURES.forEach(
          name -> columns.add(new Column(labels.brief(estimator), Text.of(name), true)));
    }
    List<List<Text>> lines = new ArrayList<>();
    for (String quantity : quantities) {
      for (int row = 0; row < sheet.size(); row++) {
        lines.add(line(row == 0 ? Symbols.of(quantity) : Text.EMPTY, quantity, sheet, row));
      }
    }
    Text caption =
        Text.of("Bias, mean squared error and coverage of 95% intervals", layout.setting(sheet));
    Text note = note(estimation.of(sheet, row -> true));
    return new Table(
        caption, columns, stubs, lines, Text.join(" ", List.of(note, labels.key(estimators))));
  }

  private List<Text> line(Text label, String quantity, List<Cell> sheet, int place) {
    Cell cell = sheet.get(place);
    List<Text> line = new ArrayList<>(List.of(label));
    line.addAll(layout.stubs(sheet, place));
    for (String estimator : estimators) {
      line.addAll(
          estimation.of(cell).stream()
              .filter(row -> row.estimator().equals(estimator) && row.quantity().equals(quantity))
              .findFirst()
              .map(EstimationTables::entries)
              .orElse(List.of(Formats.NONE, Formats.NONE, Formats.NONE)));
    }
    return line;
  }

  private static List<Text> entries(EstimationRow row) {
    Text marks = Marks.of(row.failures() > 0, row.stopped() == StopReason.CAP);
    // A coverage of 0 or 1 has no spread, but is known to no better than one replicate.
    double coverageError = Math.max(row.coverageMcse(), 1.0 / row.intervals());
    return List.of(
        Formats.withError(row.bias(), row.biasMcse()),
        Text.of(marks, Formats.withError(row.mse(), row.mseMcse())),
        Formats.withError(row.coverage(), coverageError));
  }

  private static Text note(List<EstimationRow> rows) {
    Text marks =
        Marks.explained(
            rows.stream().anyMatch(row -> row.failures() > 0),
            rows.stream().anyMatch(row -> row.stopped() == StopReason.CAP));
    return Text.of(
        "In parentheses are Monte Carlo standard errors. Angles are in radians.",
        marks.between(" ", ""));
  }
}
