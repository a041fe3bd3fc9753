package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.spec.Design;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.layout.FileLayout;
import org.circpower.jobs.data.layout.Heading;
import org.circpower.jobs.data.layout.LayoutFinder;
import org.circpower.jobs.data.layout.RowScreen;
import org.circpower.jobs.data.rows.DataRow;
import org.circpower.jobs.data.rows.RowSource;
import org.circpower.jobs.data.rows.Separator;
import org.jspecify.annotations.Nullable;

/** Takes a table from its rows to checked columns, whatever kind of file held it. */
final class TableReader {
  private final RowSource rows;
  private final ReadOptions options;
  private final DataSource source;
  private final RowFilter filter;
  private final FileLayout layout;
  private final ColumnChooser chooser;
  private final ColumnConverter converter;

  TableReader(RowSource rows, ReadOptions options, DataSource source) throws IOException {
    List<DataRow> firstRows = rows.take(RowSource.FIRST_ROWS);
    if (firstRows.isEmpty() && options.skip() > 0) {
      throw source.error("nothing is left after --skip %s.".formatted(options.skip()));
    }
    FileLayout whole = LayoutFinder.find(firstRows, rows.separator(), source);
    this.rows = rows;
    this.source = source;
    this.filter =
        new RowFilter(
            options.where(), new ColumnChooser(whole, options, source)::find, rows, whole, source);
    this.layout = filter.layout();
    this.options =
        new ColumnChooser(layout, options, source).hasOnlyOneColumn(filter.columns())
            ? options.ofOneAngle()
            : options;
    this.chooser = new ColumnChooser(layout, this.options, source);
    this.converter = new ColumnConverter(this.options, source);
  }

  DataSet read() throws IOException {
    if (!options.where().isEmpty()) {
      source.narrow("where " + String.join(" and ", options.where()));
    }
    checkOptionsSuitDesign();
    Heading counts = find(options.counts());
    Heading compared = options.groups() == null ? null : chooser.find(options.groups());
    Heading subjects = options.between() == null ? null : chooser.find(options.between());
    Heading labels = subjects != null ? subjects : find(options.within());
    List<Heading> taken = Stream.of(counts, labels, compared).filter(Objects::nonNull).toList();
    List<Heading> chosen = chooser.choose(taken, filter.columns());
    List<Heading> used = Stream.concat(chosen.stream(), taken.stream()).toList();
    checkOneUseEach(used);

    RawRows pairs = collect(chosen, counts, labels, compared);
    List<DataColumn> columns = converter.convert(pairs.columns());
    pairs.columns().forEach(column -> CodeFinder.noteSharedCodes(column, source));
    new Calms(pairs.columns(), columns).record(source);
    new UnusedColumns(layout, pairs, columns, options).record(used, source);
    Grouping groups = pairs.origins().grouping();
    if (groups != null && subjects != null) {
      source.narrow("averaged by " + DataSource.quote(groups.name()));
      SubjectMeans means = SubjectMeans.of(columns, groups, source);
      SubjectMeans.checkOneGroupEach(
          groups, pairs.origins().compared(), subjects.reference(), source);
      means.check(columns, options.design(), source);
      return checked(means.columns(), pairs.origins().ofMeans(means.firstRows()));
    }
    if (labels != null && groups != null && groups.count() == pairs.size()) {
      throw source.error(
          "no two rows share a label in %s, so there is nothing to compare within its groups."
              .formatted(labels.label()));
    }
    return checked(columns, pairs.origins());
  }

  private void checkOptionsSuitDesign() {
    Design design = options.design();
    if (options.rounding() != null && design.measurements() > 1) {
      throw source.error(
          "--rounding applies to one angle. The tests of %s allow for any rounding by themselves."
              .formatted(design.inWords()));
    }
    if (find(options.within()) != null && !design.isPermutable()) {
      throw source.error(
          "one angle has nothing to compare within a subject. To test the subjects' mean directions, give --between %s instead."
              .formatted(options.within()));
    }
  }

  private DataSet checked(List<DataColumn> columns, RowOrigins origins) {
    Grouping compared = origins.compared();
    if (compared != null && compared.count() < 2) {
      throw source.error(
          "every row that is left is in the group %s, so there is nothing to compare it with."
              .formatted(DataSource.quote(compared.labels().get(0))));
    }
    if (compared != null && compared.count() == compared.groups().length) {
      throw source.error(
          "no two rows share a label in %s, so it names no groups to compare."
              .formatted(DataSource.quote(compared.name())));
    }
    List<String> alike = compared == null ? List.of() : compared.likelySlip();
    if (!alike.isEmpty()) {
      source.doubt(
          ("The labels %s and %s were taken for two groups. If they are one, spell them alike."
                  + " If they are two, give them names that differ more.")
              .formatted(DataSource.quote(alike.get(0)), DataSource.quote(alike.get(1))));
    }
    return new DataSet(
        source, options.design(), columns, origins, converter.statedStep(columns.get(0)));
  }

  private @Nullable Heading find(@Nullable String column) {
    return column == null || column.equals(ReadOptions.NONE) ? null : chooser.find(column);
  }

  private void checkOneUseEach(List<Heading> used) {
    for (Heading heading : used) {
      if (used.indexOf(heading) != used.lastIndexOf(heading)) {
        throw source.error(
            "%s is named for two uses. Measurements, counts, subjects and groups each need their own."
                .formatted(heading.label()));
      }
    }
  }

  private RawRows collect(
      List<Heading> chosen,
      @Nullable Heading counts,
      @Nullable Heading labels,
      @Nullable Heading compared)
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
    RowCollector collector =
        new RowCollector(
            new RowScreen(layout, rows.separator(), source),
            readers,
            countReader,
            labelReader(labels, ownCodes),
            labelReader(compared, ownCodes),
            TimestampReader.of(layout),
            source);
    layout.body().forEach(collector::add);
    for (DataRow row = filter.next(); row != null; row = filter.next()) {
      collector.add(row);
    }
    RawRows pairs = collector.finish();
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
            options.design().columns().size() == 1,
            options.unit(position),
            options.period(position),
            codes,
            options.decimal());
    return new FieldReader(request, layout, source);
  }

  private FieldReader plainReader(Heading heading, List<String> missing) {
    MissingCodes codes = new MissingCodes(missing, heading, chooser::find);
    return new FieldReader(
        new ColumnRequest(heading, false, false, null, null, codes, options.decimal()),
        layout,
        source);
  }

  private @Nullable LabelReader labelReader(@Nullable Heading heading, List<String> missing) {
    return heading == null
        ? null
        : new LabelReader(heading, new MissingCodes(missing, heading, chooser::find), source);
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

  private void checkEnough(RawRows pairs) {
    int needed = options.design().fewestRows();
    int dropped = pairs.origins().dropped();
    if (pairs.size() < needed) {
      throw source.error(
          "%s %s too few complete %s: %s%s. At least %s are needed."
              .formatted(
                  pairs.columns().stream().map(RawColumn::label).collect(joining(" and ")),
                  pairs.columns().size() > 1 ? "have" : "has",
                  options.design().words().rows(),
                  pairs.size(),
                  dropped == 0 ? "" : ", and " + dropped + " with a missing value",
                  needed));
    }
  }
}
