import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.StatisticKey;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.Exceedances;
import org.circpower.study.Study;

/**
 * Times an executor's work on one replicate of a permutation test, at n = 50 with 999 permutations.
 * Its arguments are the baseline's microseconds and the tests. scripts/bench/permutations runs it.
 */
public final class PermutationSpeed {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int REPLICATES = 1000;

  /** The first rounds wait for the compiler. */
  private static final int ROUNDS = 8;

  public static void main(String[] args) {
    System.out.println("| test | κ₁₂ | power | µs | times as fast as R |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (String test : List.of(args).subList(1, args.length)) {
      // At 0.68 the angles' difference has the mean resultant length that it has in energy.R.
      for (double kappa12 : new double[] {0.68, 2}) {
        measure(test, kappa12, Double.parseDouble(args[0]));
      }
    }
  }

  private static void measure(String test, double kappa12, double baseline) {
    StudyDefinition study =
        Facade.inside(
            Study.builder()
                .grid("kappa1", 0)
                .grid("kappa2", 0)
                .grid("kappa12", kappa12)
                .grid("n", 50)
                .tests(test)
                .build());
    TallyRequest<?> rejections =
        new TallyRequest.CountsAbove(
            StatisticKey.of(study.tests().get(0), Calibration.PERMUTATION, 999),
            List.of(StatisticKey.permutationThreshold(0.05)));
    ReplicateStream stream = new ReplicateStream(Phase.ALTERNATIVE, study.cells().get(0));
    Block block = new Block(stream, 0, REPLICATES, List.of(rejections));
    Simulator simulator = Simulator.of(study);
    double micros = Double.POSITIVE_INFINITY;
    double power = Double.NaN;
    for (int round = 0; round < ROUNDS; round++) {
      long start = THREADS.getCurrentThreadCpuTime();
      power = ((Exceedances) simulator.run(block).get(0).tally()).above(0) / (double) REPLICATES;
      micros = Math.min(micros, (THREADS.getCurrentThreadCpuTime() - start) / 1e3 / REPLICATES);
    }
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %s | %.2f | %.0f | %.1f |%n",
        test,
        kappa12,
        power,
        micros,
        baseline / micros);
  }
}
