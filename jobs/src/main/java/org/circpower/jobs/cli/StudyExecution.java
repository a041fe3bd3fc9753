package org.circpower.jobs.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.text.Formats;
import org.circpower.jobs.job.FinishedStudy;
import org.circpower.jobs.job.LocalPlatform;
import org.circpower.jobs.job.Platform;
import org.circpower.jobs.job.StudyJob;
import org.circpower.jobs.job.StudyJson;
import org.circpower.jobs.protocol.Exchange;
import org.circpower.jobs.report.StudyReport;
import org.circpower.jobs.spark.CommandSession;
import org.circpower.jobs.spark.SparkSettings;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.terminal.PaperTables;
import org.circpower.jobs.terminal.Progress;
import org.circpower.jobs.terminal.Terminal;
import picocli.CommandLine;

/**
 * One {@code run} or {@code solve}: it chooses the platform, runs the job and prints the answer.
 */
final class StudyExecution {
  private static final int INTERRUPTED = 130;

  private final StudyOptions options;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Optional<Exchange> exchange;

  /** A warning that was given before the simulation is not given again after it. */
  private final Set<String> said = ConcurrentHashMap.newKeySet();

  /** The JSON is there only if someone wants it, since it holds every row. */
  private record Answer(Results results, Optional<JsonObject> json) {}

  StudyExecution(StudyOptions options, CommandLine command) {
    this.options = options;
    this.out = command.getOut();
    this.err = command.getErr();
    this.exchange = Exchange.behind(err);
  }

  /** Simulates the study, prints its tables, and returns the exit code. */
  int execute(ModelStudies study) {
    String farewell =
        options.out == null
            ? "circpower: interrupted"
            : "circpower: interrupted. Finished work is saved in %s; give the same command again to go on"
                .formatted(options.out);
    boolean onSpark = options.usesSpark();
    try (Interruption interruption = new Interruption(onSpark, () -> err.println(farewell))) {
      try {
        print(
            onSpark
                ? onSpark(study, interruption)
                : produce(study, new LocalPlatform(), interruption));
        interruption.finish();
        return CommandLine.ExitCode.OK;
      } catch (Exception e) { // Spark throws checked exceptions that it does not declare
        if (!interruption.isRequested()) {
          throw e;
        }
        exchange.ifPresent(client -> client.fail("interrupted"));
        return INTERRUPTED;
      }
    }
  }

  private Answer onSpark(ModelStudies study, Interruption interruption) {
    SparkSettings settings = new SparkSettings(options.master, options.ui, options.jars.paths());
    try (CommandSession session =
        new CommandSession("circpower " + study.first().name(), settings)) {
      StudyJob.refuseAlwaysFailing(study); // it builds the kernel's tables while Spark starts
      return produce(study, session.platform(), interruption);
    }
  }

  private Answer produce(ModelStudies study, Platform platform, Interruption interruption) {
    String label = study.first().target().isEmpty() ? "Simulating" : "Searching";
    try (Progress progress = Progress.ifSlow(err, label, 1)) {
      StudyJob job =
          new StudyJob(
              platform, options.overwrite, progress::reach, this::note, interruption::isRequested);
      FinishedStudy finished = job.run(study, options.out);
      return new Answer(
          finished.results(),
          options.isJson() || exchange.isPresent()
              ? Optional.of(StudyJson.of(finished, job))
              : Optional.empty());
    }
  }

  private void print(Answer answer) {
    Results results = answer.results();
    results.manifest().warnings().forEach(warning -> note("Warning: " + warning));
    RunMetrics work = Objects.requireNonNull(results.manifest().work());
    if (options.out != null) {
      err.println(
          "Simulated %s replicates and reused %s from earlier runs. The results are in %s"
              .formatted(total(work.computed()), total(work.reused()), options.out));
    }
    if (exchange.isPresent()) {
      printText(results);
      exchange.get().answer(answer.json().orElseThrow());
      exchange.get().report(StudyReport.render(results));
    } else if (answer.json().isPresent()) {
      out.println(answer.json().get());
    } else {
      printText(results);
    }
    out.flush();
  }

  private void printText(Results results) {
    PaperTables.print(results, out);
    out.println();
    out.println("Findings");
    Terminal.list(StudyReport.findings(results), out);
    if (options.out != null) {
      out.println();
      out.println("The report is " + options.out.replaceFirst("/*$", "/") + StudyReport.PAGE);
    }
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
