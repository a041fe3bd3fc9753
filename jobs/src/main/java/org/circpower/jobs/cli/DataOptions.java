package org.circpower.jobs.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.circpower.internal.inference.Heap;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.language.DirectionOption;
import org.circpower.internal.language.Names;
import org.circpower.internal.language.Node;
import org.circpower.internal.scripts.LoadedScripts;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.printout.Output;
import org.circpower.jobs.printout.Printout;
import org.circpower.jobs.protocol.Exchange;
import org.circpower.jobs.terminal.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code test}, {@code fit} and {@code sample-size} share. */
final class DataOptions {
  private static final int MOST_RESAMPLES = 1_000_000_000;

  private enum Format {
    TEXT,
    JSON
  }

  @Mixin private ReadingOptions reading;

  @Option(
      names = "--q",
      paramLabel = "SIGN",
      description = "1 if the angles turn together, -1 if against each other, or auto (default).")
  private @Nullable String q;

  @Option(
      names = "--test",
      paramLabel = "ID",
      description = "The test whose verdict is given, or the name of your own.")
  private @Nullable String test;

  @Option(
      names = "--rows",
      paramLabel = "KIND",
      description =
          "independent, series (in time), or auto (default), which tries both if it may matter.")
  private String rows = "auto";

  @Mixin private JarsOption jars;
  @Mixin private ScriptOptions scripts;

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

  /** The test whose verdict is given, which takes {@code --q} unless its name has an option. */
  HypothesisTest verdictTest(Design design) {
    jars.install();
    LoadedScripts loaded = scripts.load();
    TestChoice choice = TestChoice.of(design, sign(true));
    return test == null
        ? choice.defaultTest()
        : choice.onData(Names.test(new Node.Word("--test", test), design, loaded));
  }

  /**
   * Checks the options, reads the file, runs the tests, and prints what the command makes of them.
   *
   * @param design that of the model which the user named. Otherwise the options and the file say
   */
  <P extends Printout> P analyse(
      Optional<Design> design,
      CommandLine command,
      Function<Observations, List<HypothesisTest>> testsOf,
      BiFunction<DataSet, TestAnalysis, P> analysis) {
    OptionalInt requested =
        resamples == null
            ? OptionalInt.empty()
            : OptionalInt.of(Choices.count("--resamples", resamples, MOST_RESAMPLES));
    isJson(); // a mistake in it is refused before the work
    Optional<Exchange> exchange = Exchange.behind(command.getErr());
    RowStructure.Choice choice = Choices.of("--rows", rows, RowStructure.Choice.values());
    DataSet data =
        reading.read(design, exchange.map(client -> client.request().columns()).orElse(List.of()));
    Heap.require(data.size());
    if (test != null) {
      AngleUnit unit = data.first().angleUnit();
      test = DirectionOption.onData(new Node.Word("--test", test), unit.turn(), unit.usualTurn());
    }
    Resampling resampling =
        new Resampling(data.observations(), Output.rows(data, choice), requested, seed);
    int count = resampling.total();
    TestAnalysis tests;
    try (Progress progress = Progress.ifSlow(command.getErr(), resampling.toString(), count)) {
      resampling.reportTo(progress::advance);
      tests =
          TestAnalysis.of(data.observations(), testsOf.apply(data.observations()), resampling)
              .withInputDoubted(!data.doubts().isEmpty());
    }
    P printout;
    try (Progress progress = Progress.ifSlow(command.getErr(), "Fitting", count)) {
      resampling.reportTo(progress::advance);
      printout = analysis.apply(data, tests);
    }
    PrintWriter warnings =
        exchange.isPresent() ? new PrintWriter(Writer.nullWriter()) : command.getErr();
    print(
        command,
        out -> Output.printText(data, printout, out),
        out -> Output.printJson(data, printout, out, warnings),
        () -> Output.allDoubts(data, printout, tests));
    exchange
        .filter(client -> client.request().wantsReport())
        .ifPresent(client -> client.report(printout.reportFiles()));
    return printout;
  }

  /** Prints in the chosen format. A client gets both, and is told which warnings are doubts. */
  void print(
      CommandLine command,
      Consumer<PrintWriter> text,
      Consumer<PrintWriter> json,
      Supplier<List<String>> doubts) {
    Optional<Exchange> exchange = Exchange.behind(command.getErr());
    (exchange.isEmpty() && isJson() ? json : text).accept(command.getOut());
    exchange.ifPresent(client -> client.answer(json, doubts.get()));
  }

  boolean isJson() {
    return Choices.of("--format", format, Format.values()) == Format.JSON;
  }

  long seed() {
    return seed;
  }

  /** 1, -1 or auto, which alone is allowed where there is no q. */
  String sign(boolean applies) {
    String sign =
        q == null
            ? TestChoice.EITHER_SIGN
            : Choices.of(
                "--q", q.replace("+", ""), new String[] {"1", "-1", TestChoice.EITHER_SIGN});
    if (!sign.equals(TestChoice.EITHER_SIGN) && !applies) {
      throw new BadInputException("--q applies only to a model that has a q, such as bvm");
    }
    return sign;
  }
}
