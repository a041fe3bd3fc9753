package org.circpower.jobs.data;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.Numerals;
import org.circpower.jobs.data.layout.FileLayout;
import org.circpower.jobs.data.layout.Heading;
import org.circpower.jobs.data.layout.LayoutFinder;
import org.circpower.jobs.data.layout.RowScreen;
import org.circpower.jobs.data.rows.DataRow;
import org.circpower.jobs.data.rows.RowSource;
import org.circpower.jobs.data.rows.Separator;
import org.jspecify.annotations.Nullable;

/** Takes a table from its rows to two checked columns, whatever kind of file held it. */
final class TableReader {
  private final RowSource rows;
  private final ReadOptions options;
  private final DataSource source;
  private final FileLayout layout;
  private final ColumnChooser chooser;

  TableReader(RowSource rows, ReadOptions options, DataSource source) throws IOException {
    List<DataRow> firstRows = rows.take(RowSource.FIRST_ROWS);
    if (firstRows.isEmpty() && options.skip() > 0) {
      throw source.error("nothing is left after --skip %s.".formatted(options.skip()));
    }
    this.rows = rows;
    this.options = options;
    this.source = source;
    this.layout = LayoutFinder.find(firstRows, rows.separator(), source);
    this.chooser = new ColumnChooser(layout, options, source);
  }

  PairedData read() throws IOException {
    Heading counts = find(options.counts());
    Heading labels = find(options.within());
    List<Heading> taken = Stream.of(counts, labels).filter(Objects::nonNull).toList();
    List<Heading> chosen = chooser.choose(taken);
    List<Heading> used = Stream.concat(chosen.stream(), taken.stream()).toList();
    checkOneUseEach(used);

    RawPairs pairs = collect(chosen, counts, labels);
    List<RawColumn> raw = List.of(pairs.first(), pairs.second());
    List<DataColumn> columns = convert(raw);
    CodeFinder.doubtSharedCodes(pairs.first(), chosen.get(1), source);
    CodeFinder.doubtSharedCodes(pairs.second(), chosen.get(0), source);
    new Calms(raw, columns, layout, source).record();
    new UnusedColumns(layout, pairs, columns).record(used, source);
    return new PairedData(source, options.design(), columns, pairs);
  }

  private @Nullable Heading find(@Nullable String column) {
    return column == null ? null : chooser.find(column);
  }

  private void checkOneUseEach(List<Heading> used) {
    for (Heading heading : used) {
      if (used.indexOf(heading) != used.lastIndexOf(heading)) {
        throw source.error(
            "%s is named for two uses. The pairs, their counts and their groups each need their own."
                .formatted(heading.label()));
      }
    }
  }

  private RawPairs collect(List<Heading> chosen, @Nullable Heading counts, @Nullable Heading labels)
      throws IOException {
    FieldReader first = angleReader(chosen.get(0), 0);
    FieldReader second =
        options.design().isAngle(1)
            ? angleReader(chosen.get(1), 1)
            : plainReader(chosen.get(1), options.missing());
    // A code for the measurements, such as 99, may well be a count or a subject.
    List<String> ownCodes = options.missing().stream().filter(MissingCodes::namesColumn).toList();
    FieldReader countReader = counts == null ? null : plainReader(counts, ownCodes);
    PairCollector collector =
        new PairCollector(
            new RowScreen(layout, rows.separator(), source),
            first,
            second,
            countReader,
            labels == null ? null : plainReader(labels, ownCodes),
            TimestampReader.of(layout),
            source);
    layout.body().forEach(collector::add);
    for (DataRow row = rows.next(); row != null; row = rows.next()) {
      collector.add(row);
    }
    RawPairs pairs = collector.finish();
    Stream.of(first, second, countReader).filter(Objects::nonNull).forEach(this::checkHasValues);
    checkEnough(pairs);
    if (rows.separator() != null) {
      DecimalMark customary =
          rows.separator() == Separator.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT;
      second.checkDecimalMarks(customary);
      if (countReader != null) {
        countReader.checkDecimalMarks(customary);
      }
    }
    return pairs;
  }

  private FieldReader angleReader(Heading heading, int position) {
    MissingCodes codes = new MissingCodes(options.missing(), heading, chooser::find);
    ColumnRequest request =
        new ColumnRequest(
            heading,
            true,
            options.unit(position),
            options.period(position),
            codes,
            options.decimal());
    return new FieldReader(request, layout, source);
  }

  private FieldReader plainReader(Heading heading, List<String> missing) {
    MissingCodes codes = new MissingCodes(missing, heading, chooser::find);
    return new FieldReader(
        new ColumnRequest(heading, false, null, null, codes, options.decimal()), layout, source);
  }

  private void checkHasValues(FieldReader reader) {
    if (!reader.hasValues()) {
      throw source.error(
          "every value of %s is missing.".formatted(reader.request().heading().label()));
    }
  }

  private void checkEnough(RawPairs pairs) {
    // Three points fit the cylinder's regression exactly.
    int needed = options.design().fewestRows();
    if (pairs.first().size() < needed) {
      throw source.error(
          "%s and %s have too few complete pairs: %s%s. At least %s are needed."
              .formatted(
                  pairs.first().label(),
                  pairs.second().label(),
                  pairs.first().size(),
                  pairs.dropped() == 0 ? "" : ", and " + pairs.dropped() + " with a missing value",
                  needed));
    }
  }

  private List<DataColumn> convert(List<RawColumn> raw) {
    raw.forEach(column -> checkVaries(column, column.values()));
    List<UnitChoice> units =
        UnitChooser.choose(raw.stream().filter(c -> c.request().isAngle()).toList(), source);
    new UnitDoubts(units, source).record();
    return List.of(
        toAngles(units.get(0)),
        options.design().isAngle(1) ? toAngles(units.get(1)) : toNumbers(raw.get(1)));
  }

  private DataColumn toAngles(UnitChoice unit) {
    DataColumn angles = unit.toAngles();
    checkVaries(unit.column(), Arrays.stream(angles.values()));
    return angles;
  }

  private static DataColumn toNumbers(RawColumn raw) {
    CodeFinder.refuseAmongNumbers(raw);
    return new DataColumn(raw.heading().name(), raw.values().toArray(), null, UnitSource.MODEL);
  }

  private void checkVaries(RawColumn column, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    if (range.getMin() == range.getMax()) {
      throw source.error(
          "%s is constant (%s in every pair), so it says nothing about dependence."
              .formatted(column.label(), Numerals.format(column.value(0))));
    }
  }
}
