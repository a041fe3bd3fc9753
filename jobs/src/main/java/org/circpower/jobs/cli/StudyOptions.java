package org.circpower.jobs.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.job.Installation;
import org.circpower.jobs.protocol.Exchange;
import org.circpower.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code run} and {@code solve} both take. */
final class StudyOptions {
  @Parameters(paramLabel = "STUDY.yaml", description = "The study file, or - for standard input.")
  private String file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The results directory, on any Hadoop file system. Work found there is reused."
              + " With --format json it may be left out, and nothing is stored.")
  @Nullable String out;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Replace a key of the study or of its grid.")
  List<String> overrides = new ArrayList<>();

  @Option(names = "--overwrite", description = "Start afresh, even if DIR holds another study.")
  boolean overwrite;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master. Default: spark-submit's, or local[*].")
  @Nullable String master;

  @Option(names = "--ui", description = "Serve Spark's web UI in local mode too.")
  boolean ui;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private String format = "text";

  @Mixin JarsOption jars;
  @Mixin private ScriptOptions scripts;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  /** Kept, because standard input can be read only once. */
  private @Nullable StudySource source;

  /** The study, with further overrides after the user's. */
  Study read(String... more) {
    PrintWriter err = spec.commandLine().getErr();
    if (!isJson() && out == null && Exchange.behind(err).isEmpty()) {
      throw new ParameterException(spec.commandLine(), "Missing required option: '--out=DIR'");
    }
    jars.install();
    if (source == null) {
      source = StudySource.of(file, err);
    }
    return source.read(
        Stream.concat(overrides.stream(), Stream.of(more)).toList(), scripts.given());
  }

  boolean isJson() {
    return Choices.of("--format", format, new String[] {"text", "json"}).equals("json");
  }

  /** The command line uses Spark wherever it has it, and a client only where it must. */
  boolean usesSpark() {
    boolean isWanted = master != null || ui;
    if (isWanted && !Installation.hasSpark()) {
      throw new BadInputException((ui ? "--ui " : "--master ") + Failures.NEEDS_SPARK);
    }
    return Exchange.behind(spec.commandLine().getErr())
        .map(exchange -> exchange.request().needsSpark())
        .orElseGet(Installation::hasSpark);
  }
}
