package org.circpower.jobs.data;

import java.util.List;

/** A table's complete rows, before the columns' units are known. */
record RawRows(List<RawColumn> columns, RowOrigins origins) {
  int size() {
    return columns.get(0).size();
  }
}
