package org.circpower.internal.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.testing.BvmCells.cell;
import static org.circpower.testing.BvmCells.withMeans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.spec.Statistic;
import org.circpower.testing.BvmCells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sample in one lane of a batch, against the same sample spread over all lanes. */
class LaneGroupTest {
  private static final int CAPACITY = 21;

  /** At κ = 14 a group has windowed lanes and others. */
  static Stream<Cell> cells() {
    return Stream.of(7, 20, 64, 65, Batch.LARGEST_IN_ONE_LANE, Batch.LARGEST_IN_ONE_LANE + 1)
        .flatMap(
            n ->
                Stream.of(
                    cell(n, 1.5, 1.5, 0),
                    withMeans(cell(n, 14, 0, 3), 1, 5, 2).with("q", -1),
                    withMeans(cell(n, 1e4, 3, 1), 0, 4, 0)));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void aBatchDrawsWhatEachReplicatesOwnStreamGives(Cell cell) {
    Batch batch = new Batch(cell.n(), CAPACITY, ReplicateRandom::new);
    Sampler sampler = BvmModel.INSTANCE.sampler(cell);
    ReplicateRandom random = batch.streams("draws");
    batch.select(5, 5 + CAPACITY - 2);
    sampler.drawBatch(random, batch);
    Sample alone = new Sample(cell.n());
    for (int position = 0; position < batch.count(); position++) {
      random.startReplicate(batch.index(position));
      sampler.draw(random, alone);
      batch.load(position);
      assertThat(batch.sample().first()).containsExactly(alone.first());
      assertThat(batch.sample().second()).containsExactly(alone.second());
    }
  }

  /** The batch is filled twice, and one sample has ties and one a constant margin. */
  @ParameterizedTest
  @MethodSource("cells")
  void storedSamplesHaveTheStatisticsThatTheyHaveAlone(Cell cell) {
    Batch batch = new Batch(cell.n(), CAPACITY, ReplicateRandom::new);
    Runnable next = BvmCells.replicates(cell, batch.sample());
    List<Runnable> checks = new ArrayList<>();
    for (String id :
        List.of("r1", "r1plus", "r2_abs", "r3", "r4", "r5", "r6", "r6_abs", "js", "omnibus")) {
      checks.add(check(id, batch, cell, 1e-10));
    }
    for (String id : List.of("case1", "case1_ump", "case2", "case3", "two_stage(q=auto)")) {
      checks.add(check("lrt_" + id, batch, cell, 1e-6));
    }
    for (int count : new int[] {CAPACITY, 10}) {
      batch.select(0, count);
      for (int position = 0; position < count; position++) {
        next.run();
        double[] angles = batch.sample().first();
        int tied = position == 3 ? 2 : position == 9 ? cell.n() : 0;
        Arrays.fill(angles, 0, tied, angles[0]);
        batch.store(position);
      }
      checks.forEach(Runnable::run);
    }
  }

  /** The longest sums in one lane have the most rounding. */
  @ParameterizedTest
  @ValueSource(strings = {"r2", "js"})
  void aConstantAngleHasNoCorrelationWhereverItLies(String id) {
    Cell cell = cell(Batch.LARGEST_IN_ONE_LANE, 1, 1, 0);
    Batch batch = new Batch(cell.n(), 200, ReplicateRandom::new);
    double[] values = new double[batch.capacity()];
    Runnable evaluate =
        Catalog.test(id)
            .orElseThrow()
            .statistic()
            .bindBatch(batch, cell, values, new RuntimeException[values.length]);
    BvmCells.replicates(cell, batch.sample()).run();
    batch.select(0, values.length);
    for (int position = 0; position < values.length; position++) {
      Arrays.fill(batch.sample().first(), 0, cell.n(), 0.0313 * position);
      batch.store(position);
    }
    evaluate.run();
    assertThat(Arrays.stream(values).filter(Double::isNaN).count()).isEqualTo(values.length);
  }

  private static Runnable check(String id, Batch batch, Cell cell, double tolerance) {
    Statistic statistic = Catalog.test(id).orElseThrow().statistic();
    double[] values = new double[CAPACITY];
    Runnable together = statistic.bindBatch(batch, cell, values, new RuntimeException[CAPACITY]);
    DoubleSupplier alone = statistic.bind(batch.sample(), cell);
    return () -> {
      together.run();
      for (int position = 0; position < batch.count(); position++) {
        batch.load(position);
        double expected = alone.getAsDouble();
        if (Double.compare(values[position], expected) != 0) {
          assertThat(values[position])
              .as("%s at %d", id, position)
              .isCloseTo(expected, within(tolerance));
        }
      }
    };
  }
}
