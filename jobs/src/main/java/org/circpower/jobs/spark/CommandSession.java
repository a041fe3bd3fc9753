package org.circpower.jobs.spark;

import java.nio.file.Files;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.SparkSession;
import org.circpower.jobs.job.Installation;
import org.circpower.jobs.job.Platform;

/** Spark for one command: the session that this JVM already has, or else one that ends with it. */
public final class CommandSession implements AutoCloseable {
  private final boolean borrowed = SparkEnv.get() != null;
  private final Background<SparkSession> session;

  /** Starts in the background, so that the caller can check its study meanwhile. */
  public CommandSession(String name, SparkSettings settings) {
    session = new Background<>("start", () -> start(name, settings));
  }

  private SparkSession start(String name, SparkSettings settings) {
    SparkContext context =
        borrowed ? SparkContext.getOrCreate() : new SparkContext(settings.conf(name));
    if (borrowed || !context.isLocal()) { // our own local tasks see them already
      settings.jars().forEach(jar -> context.addJar(jar.toUri().toString()));
    }
    if (!context.isLocal() && !context.getConf().contains("spark.submit.deployMode")) {
      // spark-submit sends the application's jar itself. Spark's jarOfClass fails on a space.
      Stream.of(Installation.jar())
          .filter(Files::isRegularFile)
          .forEach(jar -> context.addJar(jar.toUri().toString()));
    }
    return SparkSession.builder().getOrCreate();
  }

  public Platform platform() {
    return new SparkPlatform(session.get("Spark did not start"));
  }

  @Override
  public void close() {
    if (!borrowed) {
      // A cancelled task may report after Spark has stopped, which this logger calls an error.
      Configurator.setLevel("org.apache.spark.scheduler.TaskSchedulerImpl", Level.OFF);
      session.attempt().ifPresent(SparkSession::stop);
    }
  }
}
