package org.circpower.jobs.data;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or a sheet, one at a time. */
interface RowSource extends Closeable {
  /** The next row that is not blank, or null at the end. */
  @Nullable Row next() throws IOException;

  /** What parts the cells, or null in a workbook. */
  @Nullable Separator separator();

  /** The next rows, or as many as are left. */
  default List<Row> take(int count) throws IOException {
    List<Row> rows = new ArrayList<>();
    while (rows.size() < count) {
      Row row = next();
      if (row == null) {
        break;
      }
      rows.add(row);
    }
    return rows;
  }
}
