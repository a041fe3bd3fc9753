package org.circpower.jobs.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.Design;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.jobs.data.DataReader;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.data.ReadOptions;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.rows.GivenColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A data file, and the options that say how to read it. */
final class ReadingOptions {
  private static final Pattern PERIOD =
      Pattern.compile("(?=.)(\\d{0,15}\\.?\\d{1,20})? ?(\\*?pi|π)?", Pattern.CASE_INSENSITIVE);

  @Parameters(
      paramLabel = "DATA",
      description = "A CSV, TSV, text or xlsx file, zipped or not, or - for standard input.")
  private Path file;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "A[,B]",
      hideParamSyntax = true,
      description =
          "One column of angles, or two, by name or number. An angle comes before a plain number.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--groups",
      paramLabel = "COLUMN",
      description = "The column that names each angle's group, to compare the groups.")
  private @Nullable String groups;

  @Option(
      names = "--units",
      split = ",",
      paramLabel = "UNIT",
      description =
          "degrees, radians, hours, turns, months, day_of_year, hhmm or tens_of_degrees: one for both angles, or one for each.")
  private List<String> units = new ArrayList<>();

  @Option(
      names = "--period",
      split = ",",
      paramLabel = "P",
      description =
          "The length of a cycle in the column's unit, as 180 or pi for axes: one for both angles, or one for each.")
  private List<String> periods = new ArrayList<>();

  @Option(
      names = "--rounding",
      paramLabel = "STEP",
      description =
          "For one angle: the step to which it was recorded, in its unit, where the values do not show it.")
  private @Nullable String rounding;

  @Option(
      names = "--missing",
      split = ",",
      paramLabel = "[COLUMN=]CODE",
      description = "What marks a missing value, such as 999, or height=99 for one column.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE[,VALUE]",
      description = "Keeps only the rows that have one of these values. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--counts",
      paramLabel = "COLUMN",
      description =
          "In a frequency table, the column that says how often each row occurred, or none.")
  private @Nullable String counts;

  @Option(
      names = "--within",
      paramLabel = "COLUMN",
      description = "The column of subjects or groups, to compare the rows of each one; or none.")
  private @Nullable String within;

  @Option(
      names = "--between",
      paramLabel = "COLUMN",
      description = "The column of subjects, to compare their mean directions or means.")
  private @Nullable String between;

  @Option(
      names = "--skip",
      paramLabel = "LINES",
      description = "The lines to pass over at the top, where the table's start is not detected.")
  private String skip = "0";

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "A workbook's sheet, or a zip archive's file, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where 1,234 is in doubt.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding, such as windows-1251, where it is not detected.")
  private @Nullable String encoding;

  /** Checks the options, and then reads the given columns, or the file if there are none. */
  DataSet read(Optional<Design> named, List<GivenColumn> given) {
    Design design =
        named.orElseGet(
            () -> Catalog.design(groups != null || columns.size() == 1 ? 1 : 2, groups != null));
    checkCounts(design);
    checkRows();
    ReadOptions options =
        new ReadOptions(
            design,
            named.isEmpty(),
            columns,
            groups,
            units.stream().map(unit -> Choices.of("--units", unit, FileUnit.named())).toList(),
            periods.stream().map(ReadingOptions::period).toList(),
            step(),
            missing.stream().map(String::strip).toList(),
            where,
            counts,
            within,
            between,
            linesToSkip(),
            given.isEmpty() ? decimalMark() : DecimalMark.POINT,
            charset(),
            sheet);
    if (!given.isEmpty()) {
      return DataReader.read(given, options);
    }
    return file.toString().equals("-")
        ? DataReader.read(System.in, "standard input", options)
        : DataReader.read(file, options);
  }

  private void checkCounts(Design design) {
    if (design.hasGroups() != (groups != null)) {
      throw new BadInputException(
          groups == null
              ? "to compare groups, name the column that holds them with --groups"
              : "--groups compares one angle between groups, so it does not go with a model of "
                  + design.inWords());
    }
    if (!columns.isEmpty() && columns.size() != design.measurements()) {
      throw new BadInputException(
          "--columns takes %s for %s, but has %s%s"
              .formatted(
                  design.measurements() == 1
                      ? "one name or number"
                      : "two names or numbers, as in --columns 2,3,",
                  design.inWords(),
                  columns.size(),
                  columns.size() > design.measurements()
                      ? ". Repeated measurements each need a row of their own"
                      : ""));
    }
    checkOneForEachAngle("--units", "unit", units, design);
    checkOneForEachAngle("--period", "period", periods, design);
  }

  private void checkRows() {
    for (String condition : where) {
      if (condition.indexOf('=') < 1 || condition.matches("[^=]*[<>!]=.*|[^=]*==.*")) {
        throw new BadInputException(
            "--where takes a column and its values, as in --where site=north,east, but is '%s'"
                .formatted(condition));
      }
    }
    if (between != null && within != null && !within.equals(ReadOptions.NONE)) {
      throw new BadInputException(
          "--within compares the rows of each subject, and --between their means: give only one");
    }
  }

  private static void checkOneForEachAngle(
      String option, String noun, List<String> given, Design design) {
    if (given.size() > design.angles()) {
      throw new BadInputException(
          "%s takes at most one %s for each angle, but has %s"
              .formatted(option, noun, given.size()));
    }
  }

  private static double period(String text) {
    Matcher parts = PERIOD.matcher(text.strip());
    double period = 0;
    if (parts.matches()) {
      double factor = parts.group(1) == null ? 1 : Double.parseDouble(parts.group(1));
      period = parts.group(2) == null ? factor : factor * Math.PI;
    }
    if (period == 0) {
      throw new BadInputException(
          "--period must be a positive number such as 180, 365.25 or pi, but is '" + text + "'");
    }
    return period;
  }

  private @Nullable Double step() {
    if (rounding == null) {
      return null;
    }
    double step = Formats.parse(rounding.strip());
    if (!(step >= 0)) {
      throw new BadInputException(
          "--rounding must be a number in the angles' own unit, such as 10 or 22.5, but is '%s'"
              .formatted(rounding));
    }
    return step;
  }

  private @Nullable DecimalMark decimalMark() {
    return decimal == null ? null : Choices.of("--decimal", decimal, DecimalMark.values());
  }

  private int linesToSkip() {
    if (!skip.strip().matches("\\d{1,9}")) {
      throw new BadInputException("--skip must be a number of lines, but is '" + skip + "'");
    }
    return Integer.parseInt(skip.strip());
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding must be a name such as UTF-8 or windows-1251, but is '" + encoding + "'", e);
    }
  }
}
