package org.circpower.jobs.data;

import java.util.List;
import java.util.Optional;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.jobs.data.fields.DataSource;
import org.jspecify.annotations.Nullable;

/** The complete pairs of a file, in its order. On the cylinder the angle comes first. */
public final class PairedData {
  private final String source;
  private final List<DataColumn> columns;
  private final Observations observations;
  private final RowOrigins origins;
  private final List<String> doubts;
  private final List<String> warnings;

  PairedData(DataSource source, Design design, List<DataColumn> columns, RowOrigins origins) {
    this.source = source.name();
    this.columns = List.copyOf(columns);
    this.observations =
        new Observations(
            design,
            columns.stream().map(DataColumn::name).toList(),
            columns.get(0).values(),
            columns.get(1).values());
    this.origins = origins;
    this.doubts = source.doubts();
    this.warnings = source.warnings();
  }

  /** The file's name, with its sheet or its file within an archive, and the rows that are meant. */
  public String source() {
    return source;
  }

  /** The pairs as the engine takes them. */
  public Observations observations() {
    return observations;
  }

  public DataColumn first() {
    return columns.get(0);
  }

  public DataColumn second() {
    return columns.get(1);
  }

  public List<DataColumn> columns() {
    return columns;
  }

  public int size() {
    return observations.size();
  }

  /** The pairs left out for a missing value. */
  public int dropped() {
    return origins.dropped();
  }

  /**
   * Each pair's position among the file's rows of data, from 0, so that a dropped or empty row
   * leaves a gap. The pairs of one row of a frequency table share a position. The array is shared.
   */
  public int[] positions() {
    return origins.positions();
  }

  /** Whether {@code --counts} expanded the rows, whose order is then no time series. */
  public boolean isFrequencyTable() {
    return origins.isFrequencyTable();
  }

  /** The groups that {@code --within} named, or null without it. */
  public @Nullable Grouping grouping() {
    return origins.grouping();
  }

  /** Each pair's time, if the file has a column of dates in which every pair has one. */
  public Optional<Timestamps> timestamps() {
    return Optional.ofNullable(origins.timestamps());
  }

  /** The ways in which the reading may be wrong enough to reverse a verdict. */
  public List<String> doubts() {
    return doubts;
  }

  /** Harmless notes on the way that the file was read. None of them is among the doubts. */
  public List<String> warnings() {
    return warnings;
  }
}
