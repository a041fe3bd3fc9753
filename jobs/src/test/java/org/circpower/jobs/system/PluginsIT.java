package org.circpower.jobs.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.circpower.jobs.cli.PluginJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The plug-ins of docs/reference/plugins.md, compiled apart from the project and run by
 * SparkSubmit.
 */
class PluginsIT {
  private static final String STUDY = "examples/plugins/own-model.yaml";
  private static final String FEW = "--set=replicates=500";
  private static final String FEW_NULL = "--set=null_replicates=1000";

  /** A statistic that is 2 in an executor's own process, and 1 anywhere else. */
  private static final String WITNESS =
      "return System.getProperty(\"sun.java.command\").contains(\"ExecutorBackend\") ? 2 : 1;";

  @TempDir Path directory;

  /** One jar goes by spark-submit's --jars and the other by circpower's. */
  @Test
  void separateExecutorsRunThePlugInsToLocalModesDigits() throws Exception {
    String examples = PluginJar.ofExamples(directory.resolve("examples.jar")).toString();
    String witness = PluginJar.ofTest(directory.resolve("witness.jar"), WITNESS).toString();
    Path local = directory.resolve("local");
    Path cluster = directory.resolve("cluster");
    Shell.run(
            "scripts/circpower", "run", STUDY, "--jars", examples, FEW, FEW_NULL, "--out=" + local)
        .success();
    Shell.run(
            "scripts/spark-submit",
            "--master=local-cluster[2,1,1024]",
            "--conf=spark.ui.enabled=false",
            "--jars=" + examples,
            "jobs/target/circpower.jar",
            "run",
            STUDY,
            "--jars=" + witness,
            "--set=tests=[mine.Own, example.DifferenceResultant, r2]",
            FEW,
            FEW_NULL,
            "--out=" + cluster)
        .success();

    assertThat(rows(cluster, "critical_values", "mine.Own"))
        .singleElement()
        .asString()
        .contains("mine.Own,empirical,0.05,2.0,");
    for (String test : List.of("example.DifferenceResultant", "r2")) {
      assertThat(rows(cluster, "power", test)).hasSize(3).isEqualTo(rows(local, "power", test));
    }
  }

  private static List<String> rows(Path results, String table, String test) throws Exception {
    return Files.readAllLines(results.resolve(table + ".csv")).stream()
        .filter(line -> line.contains("," + test + ","))
        .toList();
  }
}
