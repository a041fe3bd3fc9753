package org.circpower.internal.simulation;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.tally.Tally;

/** Draws replicates and tallies them. This is all that a worker does. */
public final class Simulator {
  /** Bounds the wait for a task to notice that it is cancelled. */
  private static final double BATCH_NANOS = 20e6;

  private final long seed;
  private final Model model;
  private final StudyComponents components;

  Simulator(long seed, Model model, List<HypothesisTest> tests, List<Estimator> estimators) {
    this.seed = seed;
    this.model = model;
    this.components = new StudyComponents(model, tests, estimators);
  }

  public static Simulator of(StudyDefinition study) {
    return new Simulator(study.seed(), study.model(), study.tests(), study.estimators());
  }

  /**
   * Runs a task, which is some encoded blocks, and encodes their tallies and then its own duration.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public byte[] execute(byte[] task) {
    long start = System.nanoTime();
    List<PartialTally> tallies = new ArrayList<>();
    blocks(task).forEach(block -> tallies.addAll(run(block)));
    byte[] encoded = Bytes.encode(tallies, PartialTally::write);
    return ByteBuffer.allocate(encoded.length + Long.BYTES)
        .put(encoded)
        .putLong(System.nanoTime() - start)
        .array();
  }

  /** How long the task took whose result this is. */
  public static long nanosOf(byte[] result) {
    return ByteBuffer.wrap(result).getLong(result.length - Long.BYTES);
  }

  /** A tally for each of the block's requests, in their order. */
  public List<PartialTally> run(Block block) {
    Batch batch = batch(block);
    BlockObservers shared = new BlockObservers(components, batch, block.stream().cell());
    List<Observer> observers = block.requests().stream().map(shared::answering).toList();
    simulate(block, batch, shared.all());
    List<PartialTally> tallies = new ArrayList<>();
    for (Observer observer : observers) {
      Tally tally = observer.finish(block.requests().get(tallies.size()));
      tallies.add(new PartialTally(block.from(), block.to(), observer.failures(), tally));
    }
    return tallies;
  }

  public Model model() {
    return model;
  }

  /** The blocks of a task. */
  public List<Block> blocks(byte[] task) {
    return Bytes.decode(task, in -> Block.read(model, in));
  }

  /**
   * For each request of a short block, the values of the statistic that it reads, with NaN where a
   * replicate failed.
   */
  public List<double[]> values(Block block) {
    Batch batch = batch(block);
    BlockObservers shared = new BlockObservers(components, batch, block.stream().cell());
    List<double[]> values =
        block.requests().stream()
            .map(request -> shared.exactly(request.statistics().get(0)).recorded(block))
            .toList();
    simulate(block, batch, shared.all());
    return values;
  }

  /** Rough nanoseconds for each replicate of the block. */
  public double cost(Block block) {
    Cell cell = block.stream().cell();
    return model.cost(cell) + components.cost(block.requests(), cell);
  }

  private Batch batch(Block block) {
    ReplicateStream stream = block.stream();
    long affordable = Math.min(block.length(), (long) (BATCH_NANOS / cost(block)));
    int capacity = (int) Math.max(1, Math.min(affordable, Batch.capacityFor(stream.cell().n())));
    return new Batch(stream.cell().n(), capacity, use -> stream.random(seed, model, use));
  }

  private void simulate(Block block, Batch batch, Observer[] observers) {
    ReplicateRandom random = batch.streams(block.stream().phase().toString());
    Sampler sampler = sampler(block.stream());
    for (long from = block.from(); from < block.to(); from += batch.capacity()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the task was interrupted");
      }
      batch.select(from, Math.min(block.to(), from + batch.capacity()));
      sampler.drawBatch(random, batch);
      for (int position = 0; position < batch.count(); position++) {
        RuntimeException failure = batch.failure(position);
        for (int i = 0; failure != null && i < observers.length; i++) {
          observers[i].fail(batch.index(position), model.id(), failure);
        }
      }
      for (Observer observer : observers) {
        observer.observe();
      }
    }
  }

  /** A model that cannot be set up fails on every replicate. */
  private Sampler sampler(ReplicateStream stream) {
    try {
      return stream.sampler(model);
    } catch (RuntimeException e) {
      return (random, sample) -> {
        throw e;
      };
    }
  }
}
