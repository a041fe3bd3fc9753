package org.circpower.jobs.spark;

import java.net.URI;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.TableSource;

/** Has the executors write the Parquet tables, a file for each task and without a shuffle. */
final class ParquetTables implements AutoCloseable {
  private static final long POLL_NANOS = 5_000_000;

  private final String group = "circpower-" + UUID.randomUUID();
  private final JavaSparkContext context;
  private final ResultDirectory directory;
  private final List<TableSource.Parts> tables;
  private final Background<List<String>> writing;

  /** Starts to write in the background. */
  ParquetTables(
      JavaSparkContext context, ResultDirectory directory, List<TableSource.Parts> tables) {
    this.context = context;
    this.directory = directory;
    this.tables = tables;
    writing = new Background<>("tables", this::write);
  }

  /**
   * Spark gives the file of one attempt of each task, and those of any others are never published.
   */
  private List<String> write() {
    // Only an interrupt stops a task that is simulating kept replicates.
    context.setJobGroup(group, "write the tables", true);
    SerializableConfiguration hadoop = new SerializableConfiguration(context.hadoopConfiguration());
    return tables.stream()
        .map(table -> files(table, hadoop))
        .reduce(JavaRDD::union)
        .orElseThrow()
        .collect();
  }

  private JavaRDD<String> files(TableSource.Parts table, SerializableConfiguration hadoop) {
    TableSource source = table.source();
    URI folder = directory.scratch(source.name());
    return context
        .parallelize(table.parts(), table.parts().size())
        .map(part -> ParquetFile.write(source, part, folder, hadoop.value()));
  }

  /** Waits for the files and stages them. That may take long, so it can be cancelled. */
  void stage(BooleanSupplier stop) {
    while (!writing.isDone()) {
      if (stop.getAsBoolean()) {
        throw new CancellationException("interrupted");
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    Iterator<String> files = writing.get("cannot write the Parquet tables").iterator();
    for (TableSource.Parts table : tables) {
      directory.stageParquet(
          table.source().name(), table.parts().stream().map(part -> files.next()).toList());
    }
  }

  /** Leaves no job writing to the directory. */
  @Override
  public void close() {
    writing.end(
        () -> {
          if (!context.sc().isStopped()) {
            context.cancelJobGroup(group);
          }
        });
  }
}
