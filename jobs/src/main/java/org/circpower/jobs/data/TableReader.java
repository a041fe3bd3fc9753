package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
  private final RowFilter filter;
  private final FileLayout layout;
  private final ColumnChooser chooser;

  TableReader(RowSource rows, ReadOptions options, DataSource source) throws IOException {
    List<DataRow> firstRows = rows.take(RowSource.FIRST_ROWS);
    if (firstRows.isEmpty() && options.skip() > 0) {
      throw source.error("nothing is left after --skip %s.".formatted(options.skip()));
    }
    FileLayout whole = LayoutFinder.find(firstRows, rows.separator(), source);
    this.rows = rows;
    this.options = options;
    this.source = source;
    this.filter =
        new RowFilter(
            options.where(), new ColumnChooser(whole, options, source)::find, rows, whole, source);
    this.layout = filter.layout();
    this.chooser = new ColumnChooser(layout, options, source);
  }

  PairedData read() throws IOException {
    if (!options.where().isEmpty()) {
      source.narrow("where " + String.join(" and ", options.where()));
    }
    Heading counts = find(options.counts());
    Heading subjects = options.between() == null ? null : chooser.find(options.between());
    Heading labels = subjects != null ? subjects : find(options.within());
    List<Heading> taken = Stream.of(counts, labels).filter(Objects::nonNull).toList();
    List<Heading> chosen = chooser.choose(taken, filter.columns());
    List<Heading> used = Stream.concat(chosen.stream(), taken.stream()).toList();
    checkOneUseEach(used);

    RawPairs pairs = collect(chosen, counts, labels);
    List<DataColumn> columns = convert(pairs.columns());
    pairs.columns().forEach(column -> CodeFinder.noteSharedCodes(column, source));
    new Calms(pairs.columns(), columns).record(source);
    new UnusedColumns(layout, pairs, columns, options).record(used, source);
    Grouping groups = pairs.origins().grouping();
    if (groups != null && subjects != null) {
      return means(columns, groups, pairs.origins());
    }
    if (labels != null && groups != null && groups.count() == pairs.size()) {
      throw source.error(
          "no two pairs share a label in %s, so there is nothing to compare within its groups."
              .formatted(labels.label()));
    }
    return new PairedData(source, options.design(), columns, pairs.origins());
  }

  private PairedData means(List<DataColumn> columns, Grouping subjects, RowOrigins origins) {
    source.narrow("averaged by " + DataSource.quote(subjects.name()));
    List<DataColumn> means = SubjectMeans.of(columns, subjects, source);
    int count = means.get(0).values().length;
    if (count < options.design().fewestRows()) {
      throw source.error(
          "there are too few subjects to compare: %s. At least %s are needed."
              .formatted(count, options.design().fewestRows()));
    }
    for (int i = 0; i < means.size(); i++) {
      DataColumn column = columns.get(i);
      // Equal means differ by rounding if their rows come in different orders.
      if (spread(Arrays.stream(means.get(i).values()))
          < 1e-12 * spread(Arrays.stream(column.values()))) {
        throw source.error(
            "every subject has the same mean of %s, so there is nothing to compare between them."
                .formatted(DataSource.quote(column.name())));
      }
    }
    return new PairedData(source, options.design(), means, origins.ofMeans(count));
  }

  private @Nullable Heading find(@Nullable String column) {
    return column == null || column.equals(ReadOptions.NONE) ? null : chooser.find(column);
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
    List<FieldReader> readers =
        IntStream.range(0, chosen.size())
            .mapToObj(
                i ->
                    options.design().isAngle(i)
                        ? angleReader(chosen.get(i), i)
                        : plainReader(chosen.get(i), options.missing()))
            .toList();
    // A code for the measurements, such as 99, may well be a count or a subject.
    List<String> ownCodes = options.missing().stream().filter(MissingCodes::namesColumn).toList();
    FieldReader countReader = counts == null ? null : plainReader(counts, ownCodes);
    PairCollector collector =
        new PairCollector(
            new RowScreen(layout, rows.separator(), source),
            readers,
            countReader,
            labels == null ? null : plainReader(labels, ownCodes),
            TimestampReader.of(layout),
            source);
    layout.body().forEach(collector::add);
    for (DataRow row = filter.next(); row != null; row = filter.next()) {
      collector.add(row);
    }
    RawPairs pairs = collector.finish();
    List<FieldReader> all =
        Stream.concat(readers.stream(), Stream.ofNullable(countReader)).toList();
    all.forEach(this::checkHasValues);
    checkEnough(pairs);
    if (rows.separator() != null) {
      DecimalMark customary =
          rows.separator() == Separator.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT;
      all.forEach(reader -> reader.checkDecimalMarks(customary));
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
    Heading heading = reader.request().heading();
    int formulas = rows.emptyFormulas(heading.index());
    String cause =
        ("Formulas without a value (%s in %s) were taken for missing values. If a program wrote the"
                + " workbook, open it in a spreadsheet and save it, which computes them.")
            .formatted(formulas, heading.label());
    if (!reader.hasValues()) {
      throw source.error(
          "every value of %s is missing.%s"
              .formatted(heading.label(), formulas > 0 ? " " + cause : ""));
    }
    if (formulas > 0) {
      source.warn(cause);
    }
  }

  private void checkEnough(RawPairs pairs) {
    int needed = options.design().fewestRows();
    int dropped = pairs.origins().dropped();
    if (pairs.size() < needed) {
      throw source.error(
          "%s have too few complete pairs: %s%s. At least %s are needed."
              .formatted(
                  pairs.columns().stream().map(RawColumn::label).collect(joining(" and ")),
                  pairs.size(),
                  dropped == 0 ? "" : ", and " + dropped + " with a missing value",
                  needed));
    }
  }

  /** A design's angles come before its other columns. */
  private List<DataColumn> convert(List<RawColumn> raw) {
    raw.forEach(column -> checkVaries(column, column.values()));
    List<UnitChoice> angles = UnitChooser.choose(raw, source);
    new UnitDoubts(angles, raw, source).record();
    return Stream.concat(
            angles.stream().map(this::toAngles),
            raw.stream().skip(angles.size()).map(this::toNumbers))
        .toList();
  }

  private DataColumn toAngles(UnitChoice unit) {
    DataColumn angles = unit.toAngles();
    checkVaries(unit.column(), Arrays.stream(angles.values()));
    return angles;
  }

  private DataColumn toNumbers(RawColumn raw) {
    CodeFinder.refuseAmongNumbers(raw);
    CodeFinder.doubtOutlier(raw, source);
    return new DataColumn(raw.heading().name(), raw.values().toArray(), null, UnitSource.MODEL);
  }

  private void checkVaries(RawColumn column, DoubleStream values) {
    if (spread(values) == 0) {
      throw source.error(
          "%s is constant (%s in every pair), so it says nothing about dependence."
              .formatted(column.label(), Numerals.format(column.value(0))));
    }
  }

  private static double spread(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
