package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.tables.Table.Column;

/**
 * Sets the cells of several models in one table, model under model. Their parameters differ, so one
 * column names whichever vary, and the note gives the rest.
 */
final class ModelLayout implements TableLayout {
  private final CellRows<?> rows;
  private final boolean sizesDown;
  private final boolean hasSettings;
  private final List<List<Cell>> sheets = new ArrayList<>();

  /**
   * Lays out the cells.
   *
   * @param sizesAcross whether the sample sizes stand side by side. The cells then have n = 0
   * @param mostRows the length at which a table is divided, between models if that is possible
   */
  ModelLayout(CellRows<?> rows, boolean sizesAcross, int mostRows) {
    this.rows = rows;
    sizesDown = !sizesAcross && rows.sizes().size() > 1;
    hasSettings = rows.models().stream().anyMatch(model -> !varyingParameters(model).isEmpty());
    List<Cell> sheet = new ArrayList<>();
    for (Factors model : rows.models()) {
      List<Cell> own = (sizesAcross ? model.withoutSize() : model).inTableOrder();
      for (int i = 0; i < own.size(); i++) {
        int needed = i == 0 ? own.size() : 1;
        if (sheets.isEmpty() || sheet.size() + needed > mostRows) {
          sheet = new ArrayList<>();
          sheets.add(sheet);
        }
        sheet.add(own.get(i));
      }
    }
  }

  @Override
  public List<List<Cell>> sheets() {
    return sheets;
  }

  @Override
  public List<Column> stubColumns() {
    return those(
        Column.words("Model"), Column.words("Setting"), Column.numbers(Symbols.of(Cell.SIZE)));
  }

  /** What the row above already says is left out. */
  @Override
  public List<Text> stubs(List<Cell> sheet, int row) {
    Cell cell = sheet.get(row);
    boolean sameModel = row > 0 && sheet.get(row - 1).model().equals(cell.model());
    boolean sameSetting = row > 0 && sheet.get(row - 1).withSize(cell.n()).equals(cell);
    Factors model = rows.factors(cell);
    return those(
        sameModel ? Text.EMPTY : model.model(),
        sameSetting ? Text.EMPTY : Factors.describe(cell, varyingParameters(model)),
        Text.of(cell.n()));
  }

  @Override
  public Text describe(Cell cell) {
    return Text.join(", ", stubs(List.of(cell), 0));
  }

  @Override
  public Text setting(List<Cell> sheet) {
    return Text.of(rows.shared().between(", for ", ""), ".");
  }

  @Override
  public Text note(List<Cell> sheet) {
    return rows.fixedByModel(sheet);
  }

  private <T> List<T> those(T model, T setting, T size) {
    List<T> stubs = new ArrayList<>(List.of(model));
    if (hasSettings) {
      stubs.add(setting);
    }
    if (sizesDown) {
      stubs.add(size);
    }
    return stubs;
  }

  private static List<Parameter> varyingParameters(Factors model) {
    return Factors.without(model.varying(), List.of(Factors.SIZE));
  }
}
