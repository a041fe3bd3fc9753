package org.circpower.jobs.data.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or a sheet, one at a time. */
public interface RowSource extends Closeable {
  int MAX_ROWS = 10_000_000;
  String LIMIT = String.format(Locale.ROOT, "the limit is %,d rows of data.", MAX_ROWS);

  /** The rows from which the layout is found. The rest are streamed. */
  int FIRST_ROWS = 1000;

  /** The next row that is not blank, or null at the end. */
  @Nullable DataRow next() throws IOException;

  /** What parts the fields, or null in a workbook. */
  @Nullable Separator separator();

  /** How many of a column's cells so far held a formula without a value, and so were empty. */
  default int emptyFormulas(int column) {
    return 0;
  }

  /** The next rows, or as many as are left. */
  default List<DataRow> take(int count) throws IOException {
    List<DataRow> rows = new ArrayList<>();
    while (rows.size() < count) {
      DataRow row = next();
      if (row == null) {
        break;
      }
      rows.add(row);
    }
    return rows;
  }
}
