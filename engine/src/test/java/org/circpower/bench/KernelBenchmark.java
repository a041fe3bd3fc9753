package org.circpower.bench;

import static org.circpower.testing.BvmCells.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.spec.Statistic;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One replicate at κ₁ = κ₂ and κ₁₂ = 0.5: a fresh sample, then the tests. A stage's own cost is the
 * difference between two lists of tests. {@code scripts/bench/kernel} runs it.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 9, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
  @Param("50")
  public int n;

  @Param("1.5")
  public double kappa;

  /** Ids joined by +, or "none". */
  @Param("r1+r1plus+r2+r3+r4+r5+r6+lrt_case2")
  public String tests;

  private final List<Runnable> statistics = new ArrayList<>();
  private Batch batch;
  private Sampler sampler;
  private ReplicateRandom random;
  private double[] values;
  private long next;

  @Setup
  public void bind() {
    Cell cell = cell(n, kappa, kappa, 0.5);
    batch = new Batch(n, Batch.capacityFor(n), ReplicateRandom::new);
    sampler = BvmModel.INSTANCE.sampler(cell);
    random = batch.streams("benchmark");
    values = new double[batch.capacity()];
    RuntimeException[] failures = new RuntimeException[batch.capacity()];
    for (String id : tests.split("\\+", -1)) {
      if (!id.equals("none")) {
        Statistic statistic = Catalog.test(id).orElseThrow().statistic();
        statistics.add(statistic.bindBatch(batch, cell, values, failures));
      }
    }
  }

  /** Takes a whole batch on every call that begins one. */
  @Benchmark
  public double replicate() {
    if (next >= batch.index(batch.count())) {
      batch.select(next, next + batch.capacity());
      sampler.drawBatch(random, batch);
      statistics.forEach(Runnable::run);
    }
    return values[(int) (next++ - batch.index(0))];
  }
}
