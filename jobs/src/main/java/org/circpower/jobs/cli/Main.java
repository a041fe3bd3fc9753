package org.circpower.jobs.cli;

import java.io.PrintWriter;
import org.circpower.jobs.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, for the launcher and for spark-submit. */
@Command(
    name = "circpower",
    subcommands = {
      RunCommand.class,
      PlanCommand.class,
      SolveCommand.class,
      ReportCommand.class,
      TestCommand.class,
      FitCommand.class,
      ContoursCommand.class,
      SampleCommand.class,
      ListCommand.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(
        execute(
            new PrintWriter(System.out, true, java.nio.charset.StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, java.nio.charset.StandardCharsets.UTF_8),
            args));
  }

  /** Runs a command, with results on {@code out} and progress on {@code err}, to its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return new CommandLine(new Main())
        .setOut(out)
        .setErr(err)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof BadInputException) {
                err.println("circpower: " + failure.getMessage());
                return 2;
              }
              throw failure;
            })
        .execute(args);
  }
}
