import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.jobs.cli.Main;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.Results;

/**
 * Times a replicate of each test with 999 permutations, through {@code run --master local[1]}. The
 * arguments are a directory to work in, the path of energy.R, and the tests, or none for all.
 * scripts/bench/permutations runs it.
 */
public final class PermutationSpeed extends SparkListener {
  private static final int[] SIZES = {20, 50, 500};
  private static final int RUNS = 5;
  private static final int COMPARED = 50;

  /** The time that a run should fill, at the size that is compared and at the others. */
  private static final double COMPARED_MICROS = 1_500_000;

  private static final double OTHER_MICROS = 300_000;

  /** The time for which jobs of replicates have run, scheduling included. */
  private static final AtomicLong MILLIS = new AtomicLong();

  private long started = -1;

  private record Run(double micros, double power) {}

  @Override
  public void onJobStart(SparkListenerJobStart job) {
    String description = job.properties().getProperty("spark.job.description", "");
    started = description.endsWith(" replicates") ? job.time() : -1;
  }

  @Override
  public void onJobEnd(SparkListenerJobEnd job) {
    MILLIS.addAndGet(started < 0 ? 0 : job.time() - started);
  }

  public static void main(String[] args) throws IOException {
    System.setProperty("spark.extraListeners", PermutationSpeed.class.getName());
    Loops.create(); // or the first run, which is brief, would choose the plain loops for all
    List<String> wanted = List.of(args).subList(2, args.length);
    System.out.println("| Test | Power at 50 | n = 20 | n = 50 | n = 500 | Times as fast as R |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    for (String model : List.of("bvm", "cylinder", "two_groups")) {
      for (HypothesisTest test : Catalog.tests(Catalog.model(model).orElseThrow())) {
        if (wanted.isEmpty() || wanted.contains(test.id())) {
          printRow(Path.of(args[0]), args[1], model, test.id());
        }
      }
    }
    System.exit(0);
  }

  private static void printRow(Path work, String baseline, String model, String test)
      throws IOException {
    List<Run> medians = new ArrayList<>();
    double[] ratios = new double[RUNS];
    for (int n : SIZES) {
      // The first runs compile the code, and show how many replicates fill the time.
      double micros = n == COMPARED ? COMPARED_MICROS : OTHER_MICROS;
      int replicates = n == 500 ? 10 : 200;
      for (int trial = 0; trial < (medians.isEmpty() ? 2 : 1); trial++) {
        replicates = (int) Math.max(10, micros / run(work, model, test, n, replicates).micros);
      }
      Run[] runs = new Run[RUNS];
      for (int i = 0; i < RUNS; i++) {
        runs[i] = run(work, model, test, n, replicates);
        if (n == COMPARED) {
          ratios[i] = energy(baseline) / runs[i].micros;
        }
      }
      Arrays.sort(runs, (one, other) -> Double.compare(one.micros, other.micros));
      medians.add(runs[RUNS / 2]);
    }
    Arrays.sort(ratios);
    System.out.printf(
        Locale.ROOT,
        "| `%s`%s | %.2f | %,.0f | %,.0f | %,.0f | %.1f (%.1f to %.1f) |%n",
        test,
        Map.of("cylinder", " on the cylinder", "two_groups", " of groups").getOrDefault(model, ""),
        medians.get(1).power,
        medians.get(0).micros,
        medians.get(1).micros,
        medians.get(2).micros,
        ratios[RUNS / 2],
        ratios[0],
        ratios[RUNS - 1]);
  }

  /** The effect falls with n, so that the power stays near 0.8. */
  private static Run run(Path work, String model, String test, int n, int replicates)
      throws IOException {
    double scale = Math.sqrt(50.0 / n);
    String cell =
        switch (model) {
          case "bvm" -> "kappa1: 0.5, kappa2: 0.5, kappa12: " + 0.75 * scale;
          case "cylinder" -> "kappa: 1, rho1: " + 0.38 * scale + ", rho2: " + 0.48 * scale;
          default -> "kappa1: 2, kappa2: 2, mu2: " + 0.8 * scale;
        };
    Path study =
        Files.writeString(
            work.resolve("study.yaml"),
            "{model: %s, grid: {%s, n: %d}, tests: [%s], calibrations: [permutation], replicates: %d}"
                .formatted(model, cell, n, test, replicates));
    String out = Files.createTempDirectory(work, "out").toString();
    StringWriter log = new StringWriter();
    MILLIS.set(0);
    String[] command = {"run", study.toString(), "--out", out, "--master", "local[1]"};
    if (Main.execute(new PrintWriter(log), new PrintWriter(log), command) != 0) {
      throw new IllegalStateException(log.toString());
    }
    return new Run(
        1e3 * MILLIS.get() / replicates,
        Results.read(LocalStorage.at(out)).power().get(0).power());
  }

  private static double energy(String baseline) throws IOException {
    Process r = new ProcessBuilder("Rscript", baseline, "50", "999", "150").start();
    try (BufferedReader output = r.inputReader()) {
      return Double.parseDouble(output.readLine().split(" ", -1)[0]);
    }
  }
}
