package org.circpower.jobs.spark;

import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.circpower.internal.study.Roster;
import org.circpower.internal.study.Study;
import org.circpower.internal.study.Workers;
import org.circpower.jobs.store.ResultDirectory;

/** A running Spark, for the length of one command. */
public final class Cluster implements AutoCloseable {
  private final JavaSparkContext context;

  private Cluster(JavaSparkContext context) {
    this.context = context;
  }

  public static Cluster start(String name, SparkSettings settings) {
    JavaSparkContext context = new JavaSparkContext(settings.conf(name));
    settings.jars().forEach(jar -> context.addJar(jar.toUri().toString()));
    if (!context.isLocal() && !context.getConf().contains("spark.submit.deployMode")) {
      // spark-submit sends the application's jar itself.
      Stream.of(JavaSparkContext.jarOfClass(Cluster.class)).forEach(context::addJar);
    }
    return new Cluster(context);
  }

  public static String version() {
    return org.apache.spark.package$.MODULE$.SPARK_VERSION();
  }

  public Workers workers(Study study) {
    return new SparkWorkers(context, new Roster(study));
  }

  /** Fails now, and not after hours, unless the executors can write where the driver reads. */
  public void checkAccessTo(ResultDirectory directory) {
    if (!context.isLocal()) {
      StorageCheck.run(context, directory);
    }
  }

  public ParquetTables parquet() {
    return new ParquetTables(context);
  }

  @Override
  public void close() {
    context.stop();
  }
}
