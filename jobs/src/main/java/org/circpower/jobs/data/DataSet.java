package org.circpower.jobs.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.inference.RoundingStep;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.jobs.data.fields.DataSource;
import org.jspecify.annotations.Nullable;

/** The complete rows of a file, in its order. An angle comes before a plain number. */
public final class DataSet {
  private final String source;
  private final List<DataColumn> columns;
  private final Observations observations;
  private final RowOrigins origins;
  private final List<String> doubts;
  private final List<String> warnings;

  /** {@code step} is the rounding that the user has stated, in radians. */
  DataSet(
      DataSource source,
      Design design,
      List<DataColumn> columns,
      RowOrigins origins,
      OptionalDouble step) {
    this.source = source.name();
    this.columns = List.copyOf(columns);
    this.observations = observations(design, columns, origins.compared(), step);
    this.origins = origins;
    this.doubts = source.doubts();
    this.warnings = source.warnings();
  }

  private static Observations observations(
      Design design, List<DataColumn> columns, @Nullable Grouping groups, OptionalDouble step) {
    List<String> names =
        Stream.concat(
                columns.stream().map(DataColumn::name),
                Stream.ofNullable(groups).map(Grouping::name))
            .toList();
    double[] first = columns.get(0).values();
    if (columns.size() > 1) {
      return new Observations(design, names, first, columns.get(1).values());
    }
    return new Observations(
        design,
        names,
        first,
        groups == null
            ? new double[first.length]
            : IntStream.of(groups.groups()).mapToDouble(group -> group + 1).toArray(),
        groups == null ? List.of() : groups.labels(),
        step.orElseGet(() -> RoundingStep.of(first)),
        step.isPresent());
  }

  /** The file's name, with its sheet or its file within an archive, and the rows that are meant. */
  public String source() {
    return source;
  }

  /** The rows as the engine takes them. */
  public Observations observations() {
    return observations;
  }

  public DataColumn first() {
    return columns.get(0);
  }

  public DataColumn second() {
    return columns.get(1);
  }

  /** The columns of angles and numbers. */
  public List<DataColumn> columns() {
    return columns;
  }

  public int size() {
    return observations.size();
  }

  /** The rows left out for a missing value. */
  public int dropped() {
    return origins.dropped();
  }

  /**
   * Each row's position among the file's rows of data, from 0, so that a dropped or empty row
   * leaves a gap. The rows that one line of a frequency table stands for share a position. The
   * array is shared.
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

  /** Each row's time, if the file has a column of dates in which every row has one. */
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
