package org.circpower.jobs.job;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;

/** What this process was started from. */
public final class Installation {
  /** Names a folder of Spark's jars for {@code java -jar}, in place of the one beside the jar. */
  public static final String SPARK_JARS = "circpower.sparkJars";

  private Installation() {}

  public static String release() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unreleased");
  }

  public static Path jar() {
    try {
      return Path.of(
          Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether Spark is on the class path, and with it Hadoop. Asking loads neither. */
  public static boolean hasSpark() {
    return Installation.class.getResource("/org/apache/spark/SparkContext.class") != null;
  }
}
