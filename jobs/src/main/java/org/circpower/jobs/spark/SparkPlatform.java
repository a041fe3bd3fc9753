package org.circpower.jobs.spark;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.simulation.SimulatorSpec;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.jobs.job.Platform;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.Storage;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/** A session's executors, and its Hadoop file systems. */
public record SparkPlatform(SparkSession session) implements Platform {
  @Override
  public Optional<String> sparkVersion() {
    return Optional.of(session.sparkContext().version());
  }

  @Override
  public Storage storage(String directory) {
    return HadoopStorage.at(directory, context().hadoopConfiguration());
  }

  @Override
  public void checkInterpreters(StudyDefinition study) {
    if (!context().isLocal()) {
      InterpreterCheck.run(context(), study);
    }
  }

  @Override
  public void checkStorage(ResultDirectory directory) {
    if (!context().isLocal()) {
      StorageCheck.run(context(), directory);
    }
  }

  @Override
  public Workers workers(StudyDefinition study) {
    return new SparkWorkers(context(), new SimulatorSpec(study));
  }

  @Override
  public void stageTables(
      ResultDirectory directory,
      List<TableSource.Parts> twins,
      Optional<TableSource.Parts> replicates,
      Runnable meanwhile,
      BooleanSupplier stop) {
    List<TableSource.Parts> tables = Stream.concat(twins.stream(), replicates.stream()).toList();
    try (ParquetTables parquet = new ParquetTables(context(), directory, tables)) {
      meanwhile.run();
      parquet.stage(stop);
    }
  }

  @Override
  public void compute(
      TableSource.Parts table, BooleanSupplier stop, Consumer<@Nullable Object[]> rows) {
    Datasets.computed(context(), table).collect().forEach(rows);
  }

  private JavaSparkContext context() {
    return new JavaSparkContext(session.sparkContext());
  }
}
