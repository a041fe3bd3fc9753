package org.circpower.jobs.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.circpower.internal.spec.Model.Support;
import org.circpower.jobs.BadInputException;
import org.circpower.jobs.analysis.Findings;
import org.circpower.jobs.analysis.Heap;
import org.circpower.jobs.analysis.Output;
import org.circpower.jobs.analysis.Resampling;
import org.circpower.jobs.analysis.Sign;
import org.circpower.jobs.data.AngleUnit;
import org.circpower.jobs.data.DataReader;
import org.circpower.jobs.data.DecimalMark;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.data.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that {@code test} and {@code fit} share. */
final class DataOptions {
  private static final int MOST_RESAMPLES = 1_000_000_000;

  private enum Format {
    TEXT,
    JSON
  }

  @Parameters(
      paramLabel = "DATA",
      description = "A CSV, TSV, text or xlsx file, or - for standard input.")
  private Path file;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      description = "Two names, or numbers from 1. For the cylinder, the angle comes first.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--units",
      split = ",",
      paramLabel = "UNIT",
      description = "degrees, radians or hours: one for both columns, or one for each.")
  private List<String> units = new ArrayList<>();

  @Option(
      names = "--missing",
      split = ",",
      paramLabel = "CODE",
      description = "What marks a missing value, such as 999.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "A workbook sheet's name or number.")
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

  @Option(
      names = "--q",
      paramLabel = "SIGN",
      description = "1 if the angles turn together, -1 if against each other, or auto (default).")
  private @Nullable String q;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "The number of resamples (default: 9,999, and fewer on a large file).")
  private @Nullable String resamples;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the resamples (default: 1).")
  private long seed = 1;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private String format = "text";

  /** Checks every shared option, and then reads the file. */
  PairedData read(Support support) {
    checkCounts(support);
    ReadOptions options =
        new ReadOptions(
            support,
            columns,
            units.stream().map(unit -> Choices.of("--units", unit, AngleUnit.values())).toList(),
            missing.stream().map(String::strip).toList(),
            decimal == null ? null : Choices.of("--decimal", decimal, DecimalMark.values()),
            charset(),
            sheet);
    PairedData data =
        file.toString().equals("-")
            ? DataReader.read(System.in, "standard input", options)
            : DataReader.read(file, options);
    Heap.require(data.size());
    return data;
  }

  private void checkCounts(Support support) {
    if (!columns.isEmpty() && columns.size() != 2) {
      throw new BadInputException(
          "--columns takes two names or numbers, as in --columns 2,3, but has " + columns.size());
    }
    if (units.size() > (support == Support.TORUS ? 2 : 1)) {
      throw new BadInputException(
          "--units takes at most one unit for each angle, but has " + units.size());
    }
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding must be a name such as UTF-8 or windows-1251, but is '" + encoding + "'", e);
    }
  }

  /** The sign, which only the bvm model has. */
  Sign sign(boolean applies) {
    Sign sign = q == null ? Sign.AUTO : Choices.of("--q", q.replace("+", ""), Sign.values());
    if (sign != Sign.AUTO && !applies) {
      throw new BadInputException("--q applies to --model bvm only");
    }
    return sign;
  }

  Resampling resampling(CommandLine command) {
    return new Resampling(
        resamples == null ? OptionalInt.empty() : OptionalInt.of(count(resamples)),
        seed,
        command.getErr());
  }

  private static int count(String text) {
    String digits = text.replaceAll("[_,](?=\\d{3})", "");
    double count = digits.matches("\\d+([eE]\\d+)?") ? Double.parseDouble(digits) : 0;
    if (count < 1 || count > MOST_RESAMPLES) {
      throw new BadInputException(
          "--resamples must be a whole number from 1 to 1e9, but is '" + text + "'");
    }
    return (int) count;
  }

  /** What prints findings in the chosen format. */
  BiConsumer<PairedData, Findings> printer(CommandLine command) {
    PrintWriter out = command.getOut();
    return Choices.of("--format", format, Format.values()) == Format.JSON
        ? (data, findings) -> Output.printJson(data, findings, out, command.getErr())
        : (data, findings) -> Output.printText(data, findings, out);
  }
}
