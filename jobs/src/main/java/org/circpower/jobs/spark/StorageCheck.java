package org.circpower.jobs.spark;

import java.net.URI;
import java.util.Collections;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.StorageTrial;

/** Has the executors read a file that the driver has just written, and write one beside it. */
final class StorageCheck {
  private static final int MAX_TASKS = 256;

  private StorageCheck() {}

  static void run(JavaSparkContext context, ResultDirectory directory) {
    String marker = directory.marker().toString();
    SerializableConfiguration configuration =
        new SerializableConfiguration(context.hadoopConfiguration());
    int tasks = Math.min(MAX_TASKS, context.defaultParallelism());
    List<String> faults =
        context
            .parallelize(Collections.nCopies(tasks, marker), tasks)
            .map(
                folder ->
                    StorageTrial.onExecutor(
                        URI.create(folder), HadoopStorage.finder(configuration.value())))
            .collect();
    for (String fault : faults) {
      if (!fault.isEmpty()) {
        throw new BadInputException(
            "an executor "
                + fault
                + ". Give --out a directory that the driver and all executors"
                + " share, such as one on HDFS, an object store or a network mount");
      }
    }
  }
}
