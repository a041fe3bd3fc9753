package org.circpower.jobs.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.numerics.Kernel;
import org.circpower.internal.power.DriverMemory;
import org.circpower.internal.power.StudyRunner;
import org.circpower.internal.scheduling.Checkpoints;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.scripts.ScriptFunction;
import org.circpower.internal.simulation.Preflight;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.Populations;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.study.RunSummary;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.StudyReport;
import org.circpower.jobs.store.Manifest;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.StagedTables;
import org.circpower.jobs.store.Storage;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * One run of a study on a platform, from checking that it can work to publishing its results.
 *
 * @param progress is told the share of the simulation that seems to be done
 * @param notes takes messages for the user
 */
public record StudyJob(
    Platform platform,
    boolean overwrite,
    DoubleConsumer progress,
    Consumer<String> notes,
    BooleanSupplier cancelled) {
  private static final int CELLS_WRITTEN_IN_SILENCE = 20_000;

  /** Without a directory nothing is stored. An interrupt cancels the run, and is left set. */
  public FinishedStudy run(ModelStudies study, @Nullable String location) {
    DriverMemory.check(study, location != null);
    List<ScriptFunction> functions = ScriptFunction.among(study.components());
    Manifest manifest = Manifest.incomplete(StudyMetadata.of(study), versions(functions));
    // File systems refuse an interrupted thread, so the flag is held back until all is saved.
    AtomicBoolean interrupted = new AtomicBoolean();
    BooleanSupplier stop =
        () -> {
          interrupted.compareAndSet(false, Thread.interrupted());
          return interrupted.get() || cancelled.getAsBoolean();
        };
    try {
      refuseAlwaysFailing(study);
      List<String> doubts = Preflight.tryScripts(study.all()).stream().map(Text::toString).toList();
      doubts.forEach(doubt -> notes.accept("Warning: " + doubt));
      if (!functions.isEmpty()) {
        study.all().forEach(platform::checkInterpreters);
      }
      Manifest warned = manifest.warned(doubts);
      return location == null ? hold(study, warned, stop) : store(study, warned, location, stop);
    } finally {
      functions.forEach(ScriptFunction::release);
      if (interrupted.get()) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private FinishedStudy hold(ModelStudies study, Manifest manifest, BooleanSupplier stop) {
    List<ResultRow> rows = new ArrayList<>();
    Results results =
        new Results(simulate(study, manifest, any -> Checkpoints.NONE, rows::addAll, stop), rows);
    return new FinishedStudy(
        results, Optional.empty(), replicates(study, manifest, results.power()));
  }

  private static Optional<TableSource.Parts> replicates(
      ModelStudies study, Manifest manifest, List<PowerRow> power) {
    return study.first().settings().keep() > 0
        ? Optional.of(ReplicatesSource.parts(study, manifest.study(), power))
        : Optional.empty();
  }

  private FinishedStudy store(
      ModelStudies study, Manifest manifest, String location, BooleanSupplier stop) {
    Storage storage = platform.storage(location);
    try (ResultDirectory directory = ResultDirectory.begin(storage, manifest, overwrite, notes)) {
      platform.checkStorage(directory); // now, and not after hours

      Set<String> said = new HashSet<>(); // each model would say it again
      Function<StudyDefinition, Checkpoints> checkpoints =
          one ->
              directory.checkpoints(
                  one,
                  note -> {
                    if (said.add(note)) {
                      notes.accept(note);
                    }
                  });
      StagedTables tables = directory.tables(manifest.study(), stop);
      boolean keeps = study.first().settings().keep() > 0;
      List<PowerRow> power = new ArrayList<>();
      Consumer<List<ResultRow>> rows =
          some -> {
            tables.add(some);
            some.stream()
                .filter(row -> keeps && row instanceof PowerRow)
                .forEach(row -> power.add((PowerRow) row));
          };
      Manifest completed = simulate(study, manifest, checkpoints, rows, stop);
      if (keeps || study.cells() > CELLS_WRITTEN_IN_SILENCE) {
        notes.accept("Writing the tables");
      }
      Results results = tables.finish(completed);
      Optional<TableSource.Parts> replicates = replicates(study, manifest, power);
      platform.stageTables(
          directory,
          tables.parts(),
          replicates,
          () -> directory.stageReport(() -> StudyReport.render(results)),
          stop);
      directory.publish(completed);
      return new FinishedStudy(results, Optional.of(storage), replicates);
    }
  }

  /** Simulates one model after another, and gives the completed manifest. */
  private Manifest simulate(
      ModelStudies study,
      Manifest manifest,
      Function<StudyDefinition, Checkpoints> checkpoints,
      Consumer<List<ResultRow>> rows,
      BooleanSupplier stop) {
    progress.accept(0);
    double[] costs =
        study.all().stream()
            .mapToDouble(one -> study.hasSeveralModels() ? one.cost() : 1)
            .toArray();
    RunMetrics work = new RunMetrics(Map.of(), Map.of(), Map.of());
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < costs.length; i++) {
      StudyDefinition one = study.all().get(i);
      Workers workers = platform.workers(one);
      RunSummary result =
          new StudyRunner(one, workers, checkpoints.apply(one), progressOf(costs, i), stop)
              .run(rows);
      work = work.plus(result.metrics());
      warnings(one, result).forEach(warning -> warnings.add(study.about(one, warning)));
    }
    return manifest.completed(work, warnings);
  }

  /** Turns the share that is done of one model's work into that of the whole study's. */
  private DoubleConsumer progressOf(double[] costs, int model) {
    double all = DoubleStream.of(costs).sum();
    double later = DoubleStream.of(costs).skip(model + 1L).sum();
    return share -> progress.accept(Math.max(0, 1 - (later + (1 - share) * costs[model]) / all));
  }

  private static Stream<String> warnings(StudyDefinition study, RunSummary result) {
    String warning =
        "%s failed on %s replicates, which are counted in failures and left out of the results. %s";
    return Stream.concat(
        Populations.warnings(study).stream().map(Text::toString),
        result.failures().stream().map(failure -> describe(warning, failure, study)));
  }

  /**
   * Fails before any real work is spent on a model, test or estimator that never gives a result.
   */
  public static void refuseAlwaysFailing(ModelStudies study) {
    study.all().forEach(StudyJob::refuseAlwaysFailing);
  }

  private static void refuseAlwaysFailing(StudyDefinition study) {
    String refusal =
        "%s failed on all of the %s samples that it was tried on, so the study was not started. %s";
    Preflight.alwaysFailing(study)
        .ifPresent(
            failure -> {
              throw new BadInputException(describe(refusal, failure, study));
            });
  }

  private static String describe(String template, FailureSummary failure, StudyDefinition study) {
    return Text.fill(
            template,
            failure.component(),
            Formats.count(failure.count()),
            Replay.describe(failure, study))
        .toString();
  }

  private Map<String, String> versions(List<ScriptFunction> functions) {

    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("circpower", Installation.release());
    versions.put("kernel", String.valueOf(Kernel.VERSION));
    platform.sparkVersion().ifPresent(version -> versions.put("spark", version));
    versions.put("java", System.getProperty("java.version"));
    functions.forEach(one -> versions.put(one.language().key(), one.interpreterVersion()));
    return versions;
  }
}
