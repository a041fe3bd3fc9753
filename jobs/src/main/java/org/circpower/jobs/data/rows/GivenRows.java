package org.circpower.jobs.data.rows;

import java.util.List;
import org.circpower.jobs.data.fields.DataSource;
import org.jspecify.annotations.Nullable;

/** The rows of given columns, after a row of their names and one of their units. */
public final class GivenRows implements RowSource {
  public static final int HEADER_ROWS = 2;

  private final List<GivenColumn> columns;
  private final int size;

  /** That of the last row that was taken. The data start at 1. */
  private int number = -HEADER_ROWS;

  public GivenRows(List<GivenColumn> columns, DataSource source) {
    this.columns = columns;
    this.size = columns.get(0).fields().size();
    for (GivenColumn column : columns) {
      if (column.fields().size() != size) {
        throw source.error(
            "the columns must have the same length, but %s has %s values and %s has %s."
                .formatted(
                    DataSource.quote(columns.get(0).name()),
                    size,
                    DataSource.quote(column.name()),
                    column.fields().size()));
      }
    }
    if (size == 0) {
      throw source.error("there are no values.");
    }
  }

  @Override
  public @Nullable DataRow next() {
    if (number == size) {
      return null;
    }
    number++;
    return new DataRow(number, columns.stream().map(this::field).toList());
  }

  private String field(GivenColumn column) {
    if (number > 0) {
      return column.fields().get(number - 1);
    }
    return number == 0 ? column.unit() : column.name();
  }

  @Override
  public @Nullable Separator separator() {
    return null;
  }

  @Override
  public void close() {}
}
