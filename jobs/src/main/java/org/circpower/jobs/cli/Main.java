package org.circpower.jobs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.language.Names;
import org.circpower.internal.numerics.Fma;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.job.Installation;
import org.circpower.jobs.protocol.Exchange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, for the launcher and for spark-submit. */
@Command(
    name = "circpower",
    description =
        "Tests, fits, sample sizes and power studies for angles: one angle, groups, or pairs.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "circpower help COMMAND shows a command's options.",
      "Start with: circpower run configs/quick.yaml --out results/quick"
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final PrintWriter out;
  private final PrintWriter err;
  private boolean verbose;
  private @Nullable String error;

  private Main(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] args) {
    HeapWatch.start();
    Logs.quieten();
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    VectorModule.loadIfAsked(err);
    if (!Fma.isInHardware()) {
      err.println(
          "circpower: this processor or virtual machine offers Java no fused multiply-add (FMA);"
              + " results are the same without it, but come much slower");
    }
    StandardOutput output = new StandardOutput();
    Main main = new Main(new PrintWriter(output, true, UTF_8), err);
    int code = main.dispatch(args);
    if (output.failure().isPresent()) {
      main.printError("cannot write to standard output: " + output.failure().get());
      code = ExitCode.SOFTWARE;
    }
    // On YARN, a driver that calls exit is recorded as failed even with code 0.
    if (code != ExitCode.OK) {
      Exit.fail(code, main.error, err);
    }
  }

  /** Runs a command, with results on {@code out} and progress on {@code err}, to its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return new Main(out, err).dispatch(args);
  }

  private int dispatch(String... args) {
    try {
      if (args.length == 0) {
        commandLine().usage(err);
        return ExitCode.USAGE;
      }
      if (args[0].equals("help")) {
        boolean general = args.length == 1 || args[1].matches("help|-.*");
        return general ? dispatch("--help") : dispatch(args[1], "--help");
      }
      refuseUnknownCommand(args);
      return commandLine(args)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((mistake, all) -> reportUsage(mistake))
          .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
          .execute(args);
    } catch (BadInputException | OutOfMemoryError | NoClassDefFoundError e) {
      return report(e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show Spark's log, and the stack trace of a failure.")
  void setVerbose(boolean on) {
    verbose = on;
    if (on) {
      Logs.showAll();
    }
  }

  /** Registers only the command that was named, because each costs time to inspect. */
  private CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(this);
    line.getCommandSpec().version("circpower " + Installation.release());
    Map<String, Class<?>> commands = commands();
    if (args.length > 0 && commands.containsKey(args[0])) {
      CommandLine named = new CommandLine(commands.get(args[0]));
      if (Exchange.behind(err).isPresent()) {
        keepCommas(named.getCommandSpec());
      }
      return line.addSubcommand(named);
    }
    commands.values().forEach(line::addSubcommand);
    return line;
  }

  /** A client gives a list item by item, so a comma is part of a name or a path. */
  private static void keepCommas(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (!option.splitRegex().isEmpty()) {
        command.remove(option).addOption(option.toBuilder().splitRegex("").build());
      }
    }
  }

  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand.class);
    commands.put("plan", PlanCommand.class);
    commands.put("solve", SolveCommand.class);
    commands.put("report", ReportCommand.class);
    commands.put("test", TestCommand.class);
    commands.put("fit", FitCommand.class);
    commands.put("sample-size", SampleSizeCommand.class);
    commands.put("contours", ContoursCommand.class);
    commands.put("sample", SampleCommand.class);
    commands.put("list", ListCommand.class);
    commands.put("serve", ServeCommand.class);
    return commands;
  }

  private static void refuseUnknownCommand(String... args) {
    List<String> known = Stream.concat(commands().keySet().stream(), Stream.of("help")).toList();
    Optional<String> name = Stream.of(args).filter(arg -> !arg.startsWith("-")).findFirst();
    if (name.isPresent() && !known.contains(name.get())) {
      throw new BadInputException(
          "unknown command '" + name.get() + "'" + Names.offer(name.get(), known));
    }
  }

  private int reportUsage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    printError(describe(mistake));
    if (Exchange.behind(err).isEmpty()) {
      err.println("See " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return ExitCode.USAGE;
  }

  private static String describe(ParameterException mistake) {
    if (mistake instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
      List<String> known =
          mistake.getCommandLine().getCommandSpec().options().stream()
              .map(OptionSpec::longestName)
              .toList();
      return "unknown option '" + typed + "'" + Names.offer(typed, known);
    }
    return String.valueOf(mistake.getMessage());
  }

  private int report(Throwable failure) {
    if (verbose) {
      failure.printStackTrace(err);
    }
    printError(Failures.explain(failure));
    return failure instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }

  private void printError(String message) {
    error = "circpower: " + message;
    Exchange.behind(err)
        .ifPresentOrElse(exchange -> exchange.fail(message), () -> err.println(error));
  }
}
