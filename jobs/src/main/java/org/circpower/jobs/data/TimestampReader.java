package org.circpower.jobs.data;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.circpower.jobs.data.fields.Dates;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.fields.Notation;
import org.circpower.jobs.data.layout.FileLayout;
import org.circpower.jobs.data.layout.Heading;
import org.circpower.jobs.data.rows.DataRow;
import org.jspecify.annotations.Nullable;

/** Reads when a row was recorded, from a table's first column of dates. */
final class TimestampReader {
  private final Heading dates;
  private final boolean monthFirst;
  private final boolean hasClockBeside;

  private TimestampReader(Heading dates, FileLayout layout) {
    List<String> fields = layout.profile(dates).fields();
    int next = dates.index() + 1;
    this.dates = dates;
    this.monthFirst = span(fields, true) < span(fields, false);
    this.hasClockBeside =
        next < layout.profiles().size()
            && layout.profiles().get(next).notation() == Notation.CLOCK
            && fields.stream()
                .map(Dates::parse)
                .allMatch(date -> date == null || date.toLocalTime().equals(LocalTime.MIDNIGHT));
  }

  /** Null if the table has no dates. */
  static @Nullable TimestampReader of(FileLayout layout) {
    return layout.headings().stream()
        .filter(heading -> layout.profile(heading).notation() == Notation.DATE)
        .findFirst()
        .map(heading -> new TimestampReader(heading, layout))
        .orElse(null);
  }

  String column() {
    return dates.name();
  }

  /** The seconds since 1970, or NaN if the row has no date. */
  double read(DataRow row) {
    double seconds = seconds(row.field(dates.index()), monthFirst);
    return hasClockBeside
        ? seconds + Math.rint(3.6e6 * FieldValue.of(row.field(dates.index() + 1)).value()) / 1e3
        : seconds;
  }

  /** With the day and the month swapped, successive days lie a month apart or are no dates. */
  private static double span(List<String> fields, boolean monthFirst) {
    DoubleSummaryStatistics times =
        fields.stream()
            .filter(field -> Dates.parse(field) != null)
            .mapToDouble(field -> seconds(field, monthFirst))
            .summaryStatistics();
    double span = times.getMax() - times.getMin();
    return Double.isNaN(span) ? Double.POSITIVE_INFINITY : span;
  }

  private static double seconds(String field, boolean monthFirst) {
    LocalDateTime date = Dates.parse(field, monthFirst);
    return date == null ? Double.NaN : date.toInstant(ZoneOffset.UTC).toEpochMilli() / 1e3;
  }
}
