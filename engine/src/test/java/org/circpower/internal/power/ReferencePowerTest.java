package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.PowerRow;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Simulated powers against the published tables and against long runs of independent programs. */
class ReferencePowerTest {
  private static List<Entry> published;
  private static StudyResult paper;

  /** One line of a reference file. */
  private record Entry(Cell cell, String test, String calibration, double power) {
    PowerRow in(StudyResult result) {
      return InMemoryCluster.rows(result, PowerRow.class).stream()
          .filter(
              row ->
                  row.cell().equals(cell)
                      && row.test().equals(test)
                      && row.calibration().toString().equals(calibration))
          .findFirst()
          .orElseThrow();
    }
  }

  @BeforeAll
  static void simulateThePaper() throws IOException {
    published = read("power_published.csv");
    paper = simulate(published, 20_000, 100_000);
  }

  private static List<Entry> read(String file) throws IOException {
    try (InputStream in = ReferencePowerTest.class.getResourceAsStream("/reference/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> entry(line.split(",", -1)))
          .toList();
    }
  }

  private static Entry entry(String[] fields) {
    double[] numbers = Stream.of(fields).limit(4).mapToDouble(Double::parseDouble).toArray();
    Cell cell = Studies.bvm(numbers[0], numbers[1], numbers[2], (int) numbers[3]);
    return new Entry(cell, fields[5], fields[6], Double.parseDouble(fields[fields.length - 1]));
  }

  private static StudyResult simulate(List<Entry> entries, long replicates, long nullReplicates) {
    return InMemoryCluster.fresh(
        new Studies(BvmModel.INSTANCE)
            .seed(2005)
            .cells(entries.stream().map(Entry::cell).distinct().toList())
            .testsNamed(entries.stream().map(Entry::test).distinct().toArray(String[]::new))
            .counts(replicates, nullReplicates)
            .build());
  }

  /**
   * Each power lies within 4.5 standard errors, counting the reference's own noise and rounding. A
   * right program fails for about one seed in 500.
   *
   * @param referenceShare the reference's variance over ours
   */
  private static void checkWithinMonteCarloError(
      List<Entry> entries, StudyResult result, double referenceShare) {
    for (Entry entry : entries) {
      PowerRow row = entry.in(result);
      // The interval's arm, unlike mcse, does not vanish at a power of 1.
      double arm =
          entry.power > row.power() ? row.ciHigh() - row.power() : row.power() - row.ciLow();
      double error = Math.max(row.mcse(), arm / 1.96) * Math.sqrt(1 + referenceShare);
      assertThat(row.power()).as("%s", entry).isCloseTo(entry.power, within(4.5 * error + 0.00005));
    }
  }

  /**
   * A published power has 5,000 replicates and a simulated critical value, which give it a standard
   * error of up to 0.01. Against the long run of power_n50.csv the tables themselves are off by up
   * to 0.027. The bounds are that, plus this run's own noise.
   */
  @Test
  void allPublishedPowersAreMet() {
    double[] gaps =
        published.stream()
            .mapToDouble(entry -> Math.abs(entry.in(paper).power() - entry.power))
            .toArray();
    assertThat(gaps).hasSize(216);
    assertThat(DoubleStream.of(gaps).max().orElseThrow()).isLessThan(0.035);
    assertThat(DoubleStream.of(gaps).average().orElseThrow()).isLessThan(0.005);
  }

  @Test
  void theLongRunAtFiftyPairsIsMet() throws IOException {
    List<Entry> entries = read("power_n50.csv");
    assertThat(entries).hasSize(216);
    checkWithinMonteCarloError(entries, paper, 0.05);
  }

  @Test
  void theLongRunOfCaseThreeIsMet() throws IOException {
    List<Entry> entries = read("power_case3.csv");
    assertThat(entries).hasSize(80);
    checkWithinMonteCarloError(entries, simulate(entries, 20_000, 60_000), 0.2);
  }
}
