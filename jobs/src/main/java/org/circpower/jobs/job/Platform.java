package org.circpower.jobs.job;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.Storage;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/** What a study runs on: Spark, or the cores and the disk of this machine alone. */
public interface Platform {
  Optional<String> sparkVersion();

  Storage storage(String directory);

  /** Refuses a study whose functions some worker cannot run. */
  void checkInterpreters(StudyDefinition study);

  /** Refuses a directory that some worker cannot use. */
  void checkStorage(ResultDirectory directory);

  Workers workers(StudyDefinition study);

  /**
   * Stages the tables that are not yet in the directory: Parquet, or else the kept replicates as
   * CSV.
   *
   * @param twins the tables that are staged as CSV already
   * @param meanwhile other work for the calling thread, which is run once
   */
  void stageTables(
      ResultDirectory directory,
      List<TableSource.Parts> twins,
      Optional<TableSource.Parts> replicates,
      Runnable meanwhile,
      BooleanSupplier stop);

  /** Has the workers compute a table, and gives the fields of its rows in order. */
  void compute(TableSource.Parts table, BooleanSupplier stop, Consumer<@Nullable Object[]> rows);
}
