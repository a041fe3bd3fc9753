import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.resampling.PermutationOrders;
import org.circpower.internal.resampling.ResamplingTest;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.spec.Statistic;

/**
 * The kernel's microseconds per replicate on a machine that is doing other work: the least thread
 * CPU time over many short stretches, which the cases take in turn. A case is N:TEST+TEST, which
 * :MODEL and then :PERMUTATIONS may follow.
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

  /** What draws and evaluates the next batch of a model's cell, and says how many it held. */
  private static IntSupplier bind(String name) {
    String[] parts = name.split(":", -1);
    int n = Integer.parseInt(parts[0]);
    Model model = Catalog.model(parts.length > 2 ? parts[2] : "bvm").orElseThrow();
    Cell cell = cell(model, n);
    int capacity = parts.length > 3 ? 1 : Batch.capacityFor(n);
    Batch batch = new Batch(n, capacity, ReplicateRandom::new);
    Sampler sampler = model.sampler(cell);
    ReplicateRandom random = batch.streams("benchmark");
    List<Runnable> tests = new ArrayList<>();
    for (String id : parts[1].split("\\+")) {
      Statistic statistic = Catalog.test(id, model.design()).orElseThrow().statistic();
      tests.add(
          parts.length > 3
              ? permuted(statistic, batch, cell, Integer.parseInt(parts[3]))
              : statistic.bindBatch(
                  batch, cell, new double[capacity], new RuntimeException[capacity]));
    }
    return () -> {
      batch.select(batch.index(capacity), batch.index(2 * capacity));
      sampler.drawBatch(random, batch);
      tests.forEach(Runnable::run);
      return capacity;
    };
  }

  private static Cell cell(Model model, int n) {
    Cell cell = Cell.defaults(model, n);
    return switch (model.id()) {
      case "one_angle" -> cell.with("kappa", 1);
      case "two_groups" -> cell.with("kappa1", 2).with("kappa2", 2).with("mu2", 0.8);
      default -> cell.with("kappa1", 1.5).with("kappa2", 1.5).with("kappa12", 0.5);
    };
  }

  /** Goes through all the permutations, where a study may stop early. */
  private static Runnable permuted(Statistic statistic, Batch batch, Cell cell, int count) {
    PermutationOrders orders = new PermutationOrders(cell.n(), count, batch.streams("orders"));
    ResamplingTest test =
        new ResamplingTest(orders, List.of(batch.sample()), List.of(statistic), cell, done -> {});
    return batch.forEachReplicate(
        position -> {
          orders.start(batch.index(position));
          test.pValues(ResamplingTest.Stopping.NEVER);
        });
  }
}
