package org.circpower.jobs.tables;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.text.Text;
import org.circpower.jobs.tables.Table.Column;

/** Which cells go in which table, and how a table names them. */
interface TableLayout {
  /** The cells of each table, in the order of its rows. */
  List<List<Cell>> sheets();

  List<Column> stubColumns();

  List<Text> stubs(List<Cell> sheet, int row);

  /** What has a line to itself above a row; may be empty. */
  Text heading(List<Cell> sheet, int row);

  /** A cell's entries in the leading columns, as one phrase. */
  Text describe(Cell cell);

  /** A caption's ending: what all cells of a table share. */
  Text setting(List<Cell> sheet);

  /** What else must be said of a table's cells; may be empty. */
  Text note(List<Cell> sheet);

  /** Tables that are built only when asked for, as a large study has thousands. */
  static List<Table> onDemand(int count, IntFunction<Table> table) {
    return new AbstractList<>() {
      @Override
      public Table get(int index) {
        return table.apply(index);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /** Such lists one after another, still built only when asked for. */
  static List<Table> joined(List<List<Table>> lists) {
    return onDemand(
        lists.stream().mapToInt(List::size).sum(),
        index -> {
          int list = 0;
          int place = index;
          for (; place >= lists.get(list).size(); list++) {
            place -= lists.get(list).size();
          }
          return lists.get(list).get(place);
        });
  }
}
