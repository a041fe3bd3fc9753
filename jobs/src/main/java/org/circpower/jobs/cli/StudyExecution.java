package org.circpower.jobs.cli;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.text.Formats;
import org.circpower.jobs.report.StudyReport;
import org.circpower.jobs.spark.CommandSession;
import org.circpower.jobs.spark.SparkSettings;
import org.circpower.jobs.spark.StudyJob;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.terminal.PaperTables;
import org.circpower.jobs.terminal.Progress;
import org.circpower.jobs.terminal.Terminal;
import org.circpower.spark.SparkResults;
import org.circpower.spark.SparkStudies;
import picocli.CommandLine;

/** One {@code run} or {@code solve}, as a client of {@link SparkStudies} with a terminal. */
final class StudyExecution {
  private static final int INTERRUPTED = 130;

  private final StudyOptions options;
  private final PrintWriter out;
  private final PrintWriter err;

  /** A warning that was given before the simulation is not given again after it. */
  private final Set<String> said = ConcurrentHashMap.newKeySet();

  StudyExecution(StudyOptions options, CommandLine command) {
    this.options = options;
    this.out = command.getOut();
    this.err = command.getErr();
  }

  /** Has the action simulate the study, prints its tables, and returns the exit code. */
  int execute(ModelStudies study, Function<SparkStudies, SparkResults> action) {
    String farewell =
        "circpower: interrupted. Finished work is saved in %s; give the same command again to go on"
            .formatted(options.out);
    try (Interruption interruption = new Interruption(() -> err.println(farewell))) {
      try {
        print(Facade.inside(produce(study, action, interruption)));
        interruption.finish();
        return CommandLine.ExitCode.OK;
      } catch (Exception e) { // Spark throws checked exceptions that it does not declare
        if (!interruption.isRequested()) {
          throw e;
        }
        return INTERRUPTED;
      }
    }
  }

  private SparkResults produce(
      ModelStudies study, Function<SparkStudies, SparkResults> action, Interruption interruption) {
    SparkSettings settings = new SparkSettings(options.master, options.ui, options.jars.paths());
    try (CommandSession session =
            new CommandSession("circpower " + study.first().name(), settings);
        Progress progress =
            Progress.ifSlow(
                err, study.first().target().isEmpty() ? "Simulating" : "Searching", 1)) {
      StudyJob.refuseAlwaysFailing(study); // it builds the kernel's tables while Spark starts
      return action.apply(
          SparkStudies.on(session.get())
              .overwriting(options.overwrite)
              .reporting(progress::reach, this::note)
              .cancellingWhen(interruption::isRequested));
    }
  }

  private void print(Results results) {
    results.manifest().warnings().forEach(warning -> note("Warning: " + warning));
    RunMetrics work = Objects.requireNonNull(results.manifest().work());
    err.println(
        "Simulated %s replicates and reused %s from checkpoints. The results are in %s"
            .formatted(total(work.computed()), total(work.reused()), options.out));
    PaperTables.print(results, out);
    out.println();
    out.println("Findings");
    Terminal.list(StudyReport.findings(results), out);
    out.println();
    out.println("The report is " + options.out.replaceFirst("/*$", "/") + StudyReport.PAGE);
    out.flush();
  }

  private void note(String text) {
    if (said.add(text)) {
      err.println(text);
    }
  }

  private static String total(Map<String, Long> byPhase) {
    return Formats.count(byPhase.values().stream().mapToLong(Long::longValue).sum());
  }
}
