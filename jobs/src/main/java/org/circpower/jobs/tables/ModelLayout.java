package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.tables.Table.Column;

/**
 * Sets the cells of several models in one table, model under model. Their parameters differ, so the
 * lines beneath a model's name give whichever vary, and the note gives the rest.
 */
final class ModelLayout implements TableLayout {
  private static final Text INDENT = Text.spelled("  ", "\u2003");

  private final CellRows<?> rows;
  private final boolean sizesDown;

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
    return those(Column.words("Model"), Column.numbers(Symbols.of(Cell.SIZE)));
  }

  /** What the row above already says is left out. */
  @Override
  public List<Text> stubs(List<Cell> sheet, int row) {
    Cell cell = sheet.get(row);

    boolean sameSetting = row > 0 && sheet.get(row - 1).withSize(cell.n()).equals(cell);
    Factors model = rows.factors(cell);
    Text setting = Factors.describe(cell, varyingParameters(model));
    Text name = setting.isEmpty() ? model.model() : Text.of(INDENT, setting);
    return those(sameSetting ? Text.EMPTY : name, Text.of(cell.n()));
  }

  /** A model in which nothing varies has its name on its own row. */
  @Override
  public Text heading(List<Cell> sheet, int row) {
    Factors model = rows.factors(sheet.get(row));
    boolean opens = row == 0 || !sheet.get(row - 1).model().equals(sheet.get(row).model());
    return opens && !varyingParameters(model).isEmpty() ? model.model() : Text.EMPTY;
  }

  @Override
  public Text describe(Cell cell) {
    return rows.where(cell);
  }

  @Override
  public Text setting(List<Cell> sheet) {
    return Text.of(rows.shared().between(", for ", ""), ".");
  }

  @Override
  public Text note(List<Cell> sheet) {
    return rows.fixedByModel(sheet);
  }

  private <T> List<T> those(T model, T size) {
    return sizesDown ? List.of(model, size) : List.of(model);
  }

  private static List<Parameter> varyingParameters(Factors model) {
    return Factors.without(model.varying(), List.of(Factors.SIZE));
  }
}
