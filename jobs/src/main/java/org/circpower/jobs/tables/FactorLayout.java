package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.tables.Table.Column;

/**
 * Shares one model's cells among tables: some factors run down each, and the rest go in captions.
 */
final class FactorLayout implements TableLayout {
  /** Tables that would have fewer rows than this are merged into one. */
  private static final int FEWEST_ROWS = 3;

  private final Factors factors;
  private final List<Parameter> down;
  private final List<List<Cell>> sheets = new ArrayList<>();

  /**
   * Lays out the cells.
   *
   * @param preferred the factors that should run down, where they vary
   * @param rowsPerCell how many rows of a table each cell takes
   * @param mostRows the length at which a table is divided
   */
  FactorLayout(Factors factors, List<Parameter> preferred, int rowsPerCell, int mostRows) {
    this.factors = factors;
    down = chooseDown(preferred, rowsPerCell);
    int mostCells = Math.max(1, mostRows / Math.max(1, rowsPerCell));
    for (List<Cell> group : sheetsWith(down)) {
      List<Cell> sorted = Factors.group(group, down).stream().flatMap(List::stream).toList();
      for (int first = 0; first < sorted.size(); first += mostCells) {
        sheets.add(sorted.subList(first, Math.min(first + mostCells, sorted.size())));
      }
    }
  }

  @Override
  public List<List<Cell>> sheets() {
    return sheets;
  }

  @Override
  public List<Column> stubColumns() {
    return down.stream().map(factor -> Column.numbers(Symbols.of(factor.name()))).toList();
  }

  @Override
  public List<Text> stubs(List<Cell> sheet, int row) {
    Cell cell = sheet.get(row);
    return down.stream().map(factor -> factors.entry(cell, factor)).toList();
  }

  @Override
  public Text heading(List<Cell> sheet, int row) {
    return Text.EMPTY;
  }

  @Override
  public Text describe(Cell cell) {
    return Factors.describe(cell, down);
  }

  @Override
  public Text setting(List<Cell> sheet) {
    Text shared = factors.withModel(sheet.get(0), Factors.without(factors.all(), down));
    return Text.of(shared.between(", for ", ""), ".");
  }

  @Override
  public Text note(List<Cell> sheet) {
    return Text.EMPTY;
  }

  private List<Parameter> chooseDown(List<Parameter> preferred, int rowsPerCell) {
    List<Parameter> varying = factors.varying();
    if (varying.isEmpty()) {
      return preferred.isEmpty()
          ? factors.all().stream().filter(Factors.SIZE::equals).toList()
          : preferred;
    }
    for (List<Parameter> candidates : List.of(preferred, List.of(Factors.SIZE))) {
      List<Parameter> chosen = candidates.stream().filter(varying::contains).toList();
      long rows = (long) rowsPerCell * factors.cells().size();
      if (!chosen.isEmpty() && rows >= (long) FEWEST_ROWS * sheetsWith(chosen).size()) {
        return chosen;
      }
    }
    return varying;
  }

  private List<List<Cell>> sheetsWith(List<Parameter> running) {
    List<Parameter> others = new ArrayList<>(Factors.without(factors.varying(), running));
    if (others.remove(Factors.SIZE)) {
      others.add(0, Factors.SIZE); // all tables of one sample size come together
    }
    return Factors.group(factors.cells(), others);
  }
}
