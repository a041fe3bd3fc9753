import java.io.DataOutput;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.conf.Configuration;
import org.circpower.internal.power.StudyRunner;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.tally.OrderStatisticWindow;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.Manifest;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.StagedTables;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.studyfile.StudyFile;
import org.circpower.study.Scripts;

/**
 * Runs the real driver, with its checkpoints and tables, against a cluster that computes nothing.
 * Each task's tallies arrive when so many cores would have finished it, and have the form and the
 * size of real ones. The arguments are a study file, the cores, and a directory for the results.
 * scripts/bench/driver runs it.
 */
final class DriverLoad implements Workers {
  /** What large.yaml's replicates take on average; docs/reference/performance.md has the measurement. */
  private static final double NANOS_PER_REPLICATE = 3600;

  /** Spark starts tasks one after another, and takes about this long for each. */
  private static final long LAUNCH_NANOS = 1_000_000;

  private static final long JOB_NANOS = 50_000_000;

  private record Due(long time, long nanos, int index, List<Block> blocks) {}

  private final int cores;
  private final Simulator simulator;
  private final double nanosPerCost;
  private final SplittableRandom random = new SplittableRandom(1);
  private final AtomicLong bytes = new AtomicLong();
  private double coreNanos;
  private int rounds;
  private int tasks;

  private DriverLoad(StudyDefinition study, int cores) {
    this.cores = cores;
    simulator = Simulator.of(study);
    nanosPerCost =
        NANOS_PER_REPLICATE / study.cells().stream().mapToDouble(study::cost).average().orElseThrow();
  }

  public static void main(String[] args) {
    StudyDefinition study =
        Facade.inside(
            StudyFile.read(args[0], Configuration::new, List.of(), Scripts.of(), note -> {})).first();
    DriverLoad cluster = new DriverLoad(study, Integer.parseInt(args[1]));
    Manifest manifest = Manifest.incomplete(StudyMetadata.of(ModelStudies.of(study)), Map.of());
    try (ResultDirectory directory =
        ResultDirectory.begin(LocalStorage.at(args[2]), manifest, true, note -> {})) {
      StagedTables tables = directory.tables(manifest.study(), () -> false);
      long start = System.nanoTime();
      long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      new StudyRunner(
              study,
              cluster,
              directory.checkpoints(study, note -> {}),
              share -> {},
              () -> false)
          .run(tables::add);
      double nanos = System.nanoTime() - start;
      System.out.printf(
          Locale.ROOT,
          "%d | %,d | %,d | %.1f | %.0f | %,.0f |%n",
          cluster.rounds,
          cluster.tasks,
          cluster.bytes.get() >> 20,
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu) / 1e9,
          nanos / 1e9,
          cluster.coreNanos / nanos);
    }
  }

  @Override
  public int parallelism() {
    return cores;
  }

  @Override
  public Job start(String description, List<byte[]> encoded) {
    rounds++;
    tasks += encoded.size();
    BlockingQueue<Finished> finished = new LinkedBlockingQueue<>();
    long now = System.nanoTime();
    Thread executors =
        new Thread(
            () -> {
              for (Due due : schedule(encoded, now + JOB_NANOS)) {
                byte[] result = tallies(due);
                bytes.addAndGet(result.length);
                LockSupport.parkNanos(due.time - System.nanoTime());
                finished.add(new Finished(due.index, result));
              }
            });
    executors.setDaemon(true);
    executors.start();
    return new Job() {
      @Override
      public Optional<Finished> poll() {
        try {
          return Optional.ofNullable(finished.poll(100, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
          throw new IllegalStateException(e);
        }
      }

      @Override
      public void close() {}
    };
  }

  /** Each task goes to the core that is free first. */
  private List<Due> schedule(List<byte[]> encoded, long start) {
    PriorityQueue<Long> free = new PriorityQueue<>();
    while (free.size() < cores) {
      free.add(start);
    }
    List<Due> all = new ArrayList<>();
    long launched = start;
    for (byte[] task : encoded) {
      List<Block> blocks = simulator.blocks(task);
      double nanos =
          nanosPerCost * blocks.stream().mapToDouble(one -> one.length() * simulator.cost(one)).sum();
      coreNanos += nanos;
      launched = Math.max(launched, free.remove()) + LAUNCH_NANOS;
      all.add(new Due(launched + (long) nanos, (long) nanos, all.size(), blocks));
      free.add(launched + (long) nanos);
    }
    all.sort(Comparator.comparingLong(Due::time));
    return all;
  }

  private byte[] tallies(Due due) {
    List<Map.Entry<Block, TallyRequest<?>>> all = new ArrayList<>();
    due.blocks.forEach(block -> block.requests().forEach(one -> all.add(Map.entry(block, one))));
    byte[] encoded = Bytes.encode(all, (entry, out) -> write(entry.getKey(), entry.getValue(), out));
    return ByteBuffer.allocate(encoded.length + Long.BYTES).put(encoded).putLong(due.nanos).array();
  }

  /** As PartialTally does, for a statistic that is uniform from 1 to 2. */
  private void write(Block block, TallyRequest<?> request, DataOutput out) throws IOException {
    long size = block.length();
    out.writeLong(block.from());
    out.writeLong(block.to());
    out.writeLong(0);
    if (request instanceof TallyRequest.CountsAbove counts) {
      out.writeLong(size);
      write(counts.thresholds().stream().mapToLong(t -> (long) (size * (2 - t))).toArray(), out);
      return;
    }
    TallyRequest.OrderStatistics levels = (TallyRequest.OrderStatistics) request;
    long below = Math.max(0, rank(levels.largest(), size, -1));
    long[] keys = new long[(int) (Math.min(size, rank(levels.smallest(), size, 1)) - below)];
    double step = 1.0 / size;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = Double.doubleToRawLongBits(1 + (below + i + random.nextDouble()) * step);
    }
    out.writeDouble(levels.smallest());
    out.writeDouble(levels.largest());
    out.writeInt(OrderStatisticWindow.CAPACITY);
    long low = below == 0 ? Long.MIN_VALUE : keys[0];
    long high = below + keys.length == size ? Long.MAX_VALUE : keys[keys.length - 1];
    write(new long[] {low, high, 0, size, below}, out);
    write(keys, out);
    write(new long[0], out);
  }

  /** Where a window about a level ends, on its lower or its upper side. */
  private static long rank(double level, long size, int side) {
    return (long) ((1 - level) * size + side * OrderStatisticWindow.expectedBins(level, size) / 2);
  }

  private static void write(long[] values, DataOutput out) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(values.length * Long.BYTES);
    buffer.asLongBuffer().put(values);
    out.writeInt(values.length);
    out.write(buffer.array());
  }
}
