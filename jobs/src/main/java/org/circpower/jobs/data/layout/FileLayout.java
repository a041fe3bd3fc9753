package org.circpower.jobs.data.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.circpower.jobs.data.rows.DataRow;
import org.jspecify.annotations.Nullable;

/**
 * Where the table is among the first rows of a file, and what its columns are.
 *
 * @param header the rows of names, units and codes, which a joined file repeats
 * @param body those of the first rows that hold data
 * @param profiles one for each heading
 */
public record FileLayout(
    List<DataRow> header,
    List<Heading> headings,
    List<DataRow> body,
    List<ColumnProfile> profiles) {
  public ColumnProfile profile(Heading heading) {
    return profiles.get(heading.index());
  }

  /** The same header, with the columns' profiles taken from other rows of data. */
  public FileLayout withBody(List<DataRow> rows) {
    return new FileLayout(
        header,
        headings,
        rows,
        headings.stream().map(h -> ColumnProfile.of(rows, h.index())).toList());
  }

  /** The row of the body that starts at a line, or null if it is not among the first. */
  public @Nullable DataRow rowAt(int line) {
    int index =
        Collections.binarySearch(
            body, new DataRow(line, List.of()), Comparator.comparingInt(DataRow::line));
    return index < 0 ? null : body.get(index);
  }
}
