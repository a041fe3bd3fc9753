import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.spec.Statistic;

/**
 * The kernel's microseconds per replicate on a machine that is doing other work: the least thread
 * CPU time over many short stretches, which the cases take in turn. A case is N:TEST+TEST.
 *
 * <p>java -Xbatch --add-modules=jdk.incubator.vector -cp CLASSES ThreadTime.java 50:r1+r6
 */
final class ThreadTime {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
  private static final long STRETCH_NANOS = 8_000_000;
  private static final long TOTAL_NANOS = 6_000_000_000L;

  public static void main(String[] cases) {
    List<IntSupplier> batches = Arrays.stream(cases).map(ThreadTime::bind).toList();
    double[] least = new double[cases.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    long end = CLOCK.getCurrentThreadCpuTime() + TOTAL_NANOS;
    while (CLOCK.getCurrentThreadCpuTime() < end) {
      Arrays.setAll(least, i -> Math.min(least[i], stretch(batches.get(i))));
    }
    for (int i = 0; i < cases.length; i++) {
      System.out.printf("| %s | %.2f |%n", cases[i], least[i]);
    }
  }

  private static double stretch(IntSupplier batch) {
    long start = CLOCK.getCurrentThreadCpuTime();
    long replicates = 0;
    long nanos;
    do {
      replicates += batch.getAsInt() + batch.getAsInt();
      nanos = CLOCK.getCurrentThreadCpuTime() - start;
    } while (nanos < STRETCH_NANOS);
    return nanos / 1e3 / replicates;
  }

  /** What draws and evaluates the benchmark cell's next batch, and says how many it held. */
  private static IntSupplier bind(String name) {
    int n = Integer.parseInt(name.substring(0, name.indexOf(':')));
    Cell cell =
        Cell.defaults(BvmModel.INSTANCE, n)
            .with("kappa1", 1.5)
            .with("kappa2", 1.5)
            .with("kappa12", 0.5);
    int capacity = Batch.capacityFor(n);
    Batch batch = new Batch(n, capacity, ReplicateRandom::new);
    Sampler sampler = BvmModel.INSTANCE.sampler(cell);
    ReplicateRandom random = batch.streams("benchmark");
    List<Runnable> tests = new ArrayList<>();
    for (String id : name.substring(name.indexOf(':') + 1).split("\\+")) {
      Statistic statistic = Catalog.test(id).orElseThrow().statistic();
      tests.add(
          statistic.bindBatch(batch, cell, new double[capacity], new RuntimeException[capacity]));
    }
    return () -> {
      batch.select(batch.index(capacity), batch.index(2 * capacity));
      sampler.drawBatch(random, batch);
      tests.forEach(Runnable::run);
      return capacity;
    };
  }
}
