package org.circpower.jobs.spark;

import org.apache.spark.SparkConf;

/** Spark's own set-up of Log4j. */
public final class SparkLogs {
  private SparkLogs() {}

  /** Lets Spark apply its default profile now, in silence, so that it does not do so later. */
  public static void initialise() {
    new SparkConf(false).initializeLogIfNecessary(false, true);
  }
}
