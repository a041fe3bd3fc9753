package org.circpower.jobs.spark;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.circpower.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How to start Spark. Whatever spark-submit or a system property has set wins over the defaults.
 *
 * @param master null for spark-submit's, or else all local cores
 * @param jars plug-ins for the executors
 */
public record SparkSettings(@Nullable String master, boolean ui, List<Path> jars) {
  private static final String MAIN_PACKAGE = "org.circpower.";
  private static final String LOOPBACK = "127.0.0.1";
  private static final String MASTERS =
      "local(\\[(\\*|[1-9]\\d{0,4})(, *\\d+)?])?|local-cluster\\[.*]|yarn|\\w+://.+";

  public SparkSettings {
    if (master != null && !master.matches(MASTERS)) {
      throw new BadInputException(
          "--master must be local[N], local[*] or spark://HOST:PORT, not '"
              + master
              + "'. YARN and Kubernetes need spark-submit");
    }
    if (master != null && lacksClusterManager(master)) {
      throw new BadInputException(
          "--master "
              + master
              + " needs the cluster's own Spark: use spark-submit --master "
              + master
              + " circpower.jar run ..., as docs/reference/cluster.md shows");
    }
  }

  /** The Spark that comes with circpower has neither YARN's nor Kubernetes'. */
  private static boolean lacksClusterManager(String master) {
    return (master.equals("yarn") && lacks("YarnClusterManager"))
        || (master.startsWith("k8s://") && lacks("k8s/KubernetesClusterManager"));
  }

  private static boolean lacks(String manager) {
    return SparkConf.class.getResource("scheduler/cluster/" + manager + ".class") == null;
  }

  boolean isLocal() {
    return chosenMaster().startsWith("local");
  }

  private String chosenMaster() {
    return master != null ? master : System.getProperty("spark.master", "local[*]");
  }

  SparkConf conf(String name) {
    SparkConf conf = new SparkConf().setMaster(chosenMaster());
    // Without --name, spark-submit gives the main class's.
    if (conf.get("spark.app.name", MAIN_PACKAGE).startsWith(MAIN_PACKAGE)) {
      conf.setAppName(name);
    }
    if (ui) {
      conf.set("spark.ui.enabled", "true");
    }
    if (isLocal()) {
      conf.setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          // Or a task that runs out of memory would end the driver's process without a word.
          .setIfMissing("spark.executor.killOnFatalError.depth", "0");
    }
    return conf.set("spark.ui.showConsoleProgress", "false")
        // Results are merged as they come, so their total is never in memory.
        .setIfMissing("spark.driver.maxResultSize", "0")

        // The status store would grow with the study, even with the UI off.
        .setIfMissing("spark.ui.retainedTasks", "5000")
        .setIfMissing("spark.ui.retainedStages", "100")
        .setIfMissing("spark.ui.retainedJobs", "100");
  }
}
