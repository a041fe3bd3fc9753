package org.circpower.internal.model.pilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.power.StudyRunner;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.SimulatorSpec;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PilotModelTest {
  private static final double[] FIRST = {0.5, 1, 2.5, 6};
  private static final double[] SECOND = {1, 2, 4, 5};

  private static Model pilot(String file, double... second) {
    return Catalog.pilot(
        "pilot(data=" + file + ")",
        new Observations(Paired.TWO_ANGLES, List.of("a", "b"), FIRST, second),
        List.of());
  }

  private static Cell cell(double strength, int n) {
    return Cell.ofSize(n).with("strength", strength);
  }

  /** Of row i's first value with row j's second. */
  private static double probability(int i, int j, double strength) {
    return (i == j ? strength / 4 : 0) + (1 - strength) / 16;
  }

  /** 48 shares within 4.5 standard errors: a false alarm once in 3,000. */
  @ParameterizedTest
  @CsvSource({"ALTERNATIVE, 1, 1", "ALTERNATIVE, 0.3, 0.3", "NULL, 0.8, 0"})
  void mixesTheRowsWithTheProductOfTheirMargins(Phase phase, double strength, double kept) {
    int n = 40_000;
    Sample sample =
        ReplicateStream.replicate(1, pilot("a.csv", SECOND), cell(strength, n), phase, 0);
    double[][] shares = new double[4][4];
    for (int k = 0; k < n; k++) {
      shares[Arrays.binarySearch(FIRST, sample.first()[k])][
              Arrays.binarySearch(SECOND, sample.second()[k])] +=
          1.0 / n;
    }
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        double p = probability(i, j, kept);
        assertThat(shares[i][j]).isCloseTo(p, within(4.5 * Math.sqrt(p * (1 - p) / n)));
      }
    }
  }

  /** Fisher and Lee's definition, over two independent pairs. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 1})
  void hasTheCorrelationOfThatMixture(double strength) {
    double[] sums = new double[3];
    for (int one = 0; one < 16; one++) {
      for (int two = 0; two < 16; two++) {
        double p =
            probability(one / 4, one % 4, strength) * probability(two / 4, two % 4, strength);
        double x = Math.sin(FIRST[one / 4] - FIRST[two / 4]);
        double y = Math.sin(SECOND[one % 4] - SECOND[two % 4]);
        sums[0] += p * x * y;
        sums[1] += p * x * x;
        sums[2] += p * y * y;
      }
    }
    assertThat(pilot("a.csv", SECOND).effectSize(cell(strength, 9)).orElseThrow())
        .isCloseTo(sums[0] / Math.sqrt(sums[1] * sums[2]), within(1e-12));
  }

  @Test
  void aSeedKeepsItsSamplesWhereverTheFileLies() {
    Function<String, double[]> drawn =
        file ->
            ReplicateStream.replicate(7, pilot(file, SECOND), cell(0.5, 50), Phase.ALTERNATIVE, 3)
                .second();
    assertThat(drawn.apply("a.csv")).isEqualTo(drawn.apply("elsewhere/b.csv"));
  }

  @Test
  void checkpointsFollowTheRows() {
    String fingerprint = StudyRunner.fingerprint(study(pilot("a.csv", SECOND)));
    assertThat(StudyRunner.fingerprint(study(pilot("a.csv", SECOND.clone()))))
        .isEqualTo(fingerprint);
    assertThat(StudyRunner.fingerprint(study(pilot("a.csv", 1, 2, 4, Math.nextUp(5.0)))))
        .isNotEqualTo(fingerprint);
  }

  @Test
  void theRowsTravelToAnExecutorThatHasNoSuchFile() throws IOException, ClassNotFoundException {
    StudyDefinition study = study(pilot("nowhere.csv", SECOND));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new SimulatorSpec(study));
    }
    Object received =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Block block =
        new Block(
            new ReplicateStream(Phase.ALTERNATIVE, study.cells().get(0)),
            0,
            5,
            List.of(TallyRequest.above(study.tests().get(0), Calibration.EMPIRICAL, List.of())));
    assertThat(((SimulatorSpec) received).create().values(block).get(0))
        .doesNotContain(Double.NaN)
        .isEqualTo(Simulator.of(study).values(block).get(0));
  }

  /** Four rows make every sample mostly ties. The bound is 4 errors: a false alarm in 10,000. */
  @Test
  void tiesDoNotMakeATestRejectTooOften() {
    StudyDefinition study =
        new Studies(pilot("a.csv", SECOND), cell(0, 20))
            .testsNamed("r2_abs", "r6_abs", "uniform_scores")
            .counts(4000, 4000)
            .build();
    assertThat(InMemoryCluster.rows(InMemoryCluster.fresh(study), PowerRow.class))
        .filteredOn(row -> row.calibration() == Calibration.EMPIRICAL)
        .hasSize(3)
        .allMatch(row -> row.power() < 0.05 + 4 * Math.sqrt(2 * 0.05 * 0.95 / 4000));
  }

  private static Model ofAngles(double step, double[] labels, String... groups) {
    Design design = Catalog.design(1, groups.length > 0);
    return Catalog.pilot(
        "pilot",
        new Observations(design, List.of("a"), FIRST, labels, List.of(groups), step, false),
        List.of());
  }

  private static Sample draw(Model pilot, double strength, int n) {
    Cell cell = Cell.defaults(pilot, n).with("strength", strength);
    return ReplicateStream.replicate(1, pilot, cell, Phase.ALTERNATIVE, 0);
  }

  /**
   * The last of four rows is a group of its own. It gives that group 0.6 + 0.4/4 of its angles, and
   * the other 0.4/4. The bounds are over 4 errors: a false alarm once in 10,000.
   */
  @Test
  void drawsWithinGroupsOfFixedSizes() {
    Sample sample = draw(ofAngles(0, new double[] {1, 1, 1, 2}, "x", "y"), 0.6, 40_000);
    double[] rows = new double[3];
    double[] last = new double[3];
    for (int i = 0; i < sample.size(); i++) {
      rows[(int) sample.second()[i]]++;
      last[(int) sample.second()[i]] += sample.first()[i] == FIRST[3] ? 1 : 0;
    }
    assertThat(rows).containsExactly(0, 30_000, 10_000);
    assertThat(last[1] / rows[1]).isCloseTo(0.1, within(0.008));
    assertThat(last[2] / rows[2]).isCloseTo(0.7, within(0.02));
  }

  /**
   * Moving an angle uniformly by up to π/2 multiplies its mean cosine by 2/π. The bound is 4
   * errors: a false alarm once in 10,000.
   */
  @Test
  void mixesOneAngleWithTheUniformDistributionAndMakesNoTies() {
    int n = 40_000;
    double[] angles = Arrays.copyOf(draw(ofAngles(0, new double[4]), 0.6, n).first(), n);
    assertThat(Arrays.stream(angles).distinct().count()).isEqualTo(n);
    assertThat(Arrays.stream(angles).map(Math::cos).sum() / n)
        .isCloseTo(
            0.6 * 2 / Math.PI * Arrays.stream(FIRST).map(Math::cos).sum() / 4, within(0.014));
  }

  @Test
  void roundsOneAngleAsThePilotIsRounded() {
    Model pilot = ofAngles(Math.PI / 4, new double[4]);
    double[] angles = Arrays.copyOf(draw(pilot, 0.5, 1000).first(), 1000);
    assertThat(Arrays.stream(angles).distinct().sorted().toArray())
        .containsExactly(
            IntStream.range(0, 8).mapToDouble(k -> FIRST[0] + k * Math.PI / 4).toArray(),
            within(1e-12));
    assertThat(pilot.version()).isNotEqualTo(ofAngles(0, new double[4]).version());
  }

  private static StudyDefinition study(Model model) {
    return new Studies(model, cell(0.5, 20)).testsNamed("r2_abs").build();
  }
}
