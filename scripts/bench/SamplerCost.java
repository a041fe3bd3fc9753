import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sampler;

/**
 * Measures each sampler of two angles against bvm's.
 *
 * <pre>java --add-modules jdk.incubator.vector -cp jobs/target/circpower.jar scripts/bench/SamplerCost.java</pre>
 *
 * <p>Samplers take turns at filling batches of samples of 50, as a task does. A figure is the median
 * over the turns of the thread's CPU time.
 */
public final class SamplerCost {
  private static final int N = 50;
  private static final int CAPACITY = 64;
  private static final int BATCHES = 300;
  private static final int TURNS = 21;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private static final List<String> CELLS =
      """
      bvm; kappa1=1.5 kappa2=1.5 kappa12=0.5
      sine; kappa1=1 kappa2=1 lambda=1.5
      sine; kappa1=0 kappa2=0 lambda=20
      sine; kappa1=1e4 kappa2=1e4 lambda=5000
      sine; kappa1=1e4 kappa2=1e4 lambda=9900
      cosine; kappa1=1 kappa2=2 kappa3=-1.2
      cosine; kappa1=0 kappa2=0 kappa3=1e4
      wrapped_normal; sigma1=0.5 sigma2=1.2 rho=0.5
      wrapped_normal; sigma1=2 sigma2=2 rho=0.999
      circula; kappa1=0 kappa2=1e4 kappa12=0.5
      circula(margins=wrapped_cauchy, binding=wrapped_cauchy); rho1=0.6 rho2=0.999 rho12=0.4
      circula(margins=sine_skewed); kappa1=1 skew1=1 kappa2=1.5 skew2=-1 kappa12=0.8
      circula(margins=two_modes); kappa1=6 nu1=0 tau1=3 kappa2=1e4 nu2=1 tau2=8 kappa12=1
      """
          .lines()
          .toList();

  public static void main(String[] args) {
    List<Sampler> samplers = CELLS.stream().map(SamplerCost::sampler).toList();
    Batch batch = new Batch(N, CAPACITY, ReplicateRandom::new);
    double[][] nanos = new double[CELLS.size()][TURNS];
    for (int turn = -TURNS; turn < TURNS; turn++) { // the first half warms the compiler up
      for (int i = 0; i < CELLS.size(); i++) {
        nanos[i][Math.max(0, turn)] = nanosPerPair(samplers.get(i), batch);
      }
    }
    System.out.println("| model | cell | ns a pair | times `bvm` |\n|---|---|---:|---:|");
    for (int i = 0; i < CELLS.size(); i++) {
      String[] fields = CELLS.get(i).split("; ");
      double cost = median(nanos[i]);
      System.out.printf(
          Locale.ROOT, "| `%s` | %s | %.1f | %.2f |%n", fields[0], fields[1], cost, cost / median(nanos[0]));
    }
  }

  private static Sampler sampler(String line) {
    Model model = Catalog.model(line.split("; ")[0]).orElseThrow();
    Cell cell = Cell.defaults(model, N);
    for (String setting : line.split("; ")[1].split(" ")) {
      cell = cell.with(setting.split("=")[0], Double.parseDouble(setting.split("=")[1]));
    }
    return model.sampler(cell);
  }

  private static double nanosPerPair(Sampler sampler, Batch batch) {
    ReplicateRandom streams = batch.streams("benchmark");
    long start = CLOCK.getCurrentThreadCpuTime();
    for (long from = 0; from < BATCHES * CAPACITY; from += CAPACITY) {
      batch.select(from, from + CAPACITY);
      sampler.drawBatch(streams, batch);
    }
    return (CLOCK.getCurrentThreadCpuTime() - start) / (double) (BATCHES * CAPACITY * N);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
