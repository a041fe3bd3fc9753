package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.circpower.internal.power.SampleSizeSearch.Stage;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.testing.Reference;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.Test;

class SampleSizeSearchTest {
  private static final Model BVM = Catalog.model("bvm").orElseThrow();

  private static SampleSizeSearch search(String test, double power, int threads, Stage... stages) {
    return new SampleSizeSearch(
        Catalog.test(test).orElseThrow(), 0.05, power, 1, List.of(stages), threads);
  }

  /** The answer's error is about 1.3, so this is a false alarm less than once in 1,000. */
  @Test
  void findsTheSizeOfAReferencePowerOnAnyNumberOfThreads() {
    double power =
        Reference.text("reference/power_n50.csv")
            .lines()
            .filter(line -> line.startsWith("0.5,0.5,0.75,50,0.05,r2,empirical,"))
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
            .findFirst()
            .orElseThrow();
    Cell cell = Studies.bvm(0.5, 0.5, 0.75, 9);
    Stage[] stages = {new Stage(40, 300), new Stage(200, 2000)};
    Answer answer = search("r2", power, 1, stages).solve(BVM, cell, share -> {}).orElseThrow();
    assertThat(answer.n()).isBetween(45, 55);
    assertThat(search("r2", power, 5, stages).solve(BVM, cell, share -> {})).contains(answer);
  }

  @Test
  void stopsAtItsLargestSize() {
    assertThat(
            search("r2", 0.8, 2, new Stage(100, 300))
                .solve(BVM, Studies.bvm(1, 1, 0.05, 9), share -> {}))
        .isEmpty();
  }

  /**
   * Under uniform margins r2 is the square of the mean of cos(θ₁ − θ₂). In the pilot that is 1/2.
   * At strength s it is s/2, with the variance ((1 + s)/2 − s²/4)/400, so its 85% point is 1/2 at s
   * = 0.91. A match has an error of at most 0.008: a false alarm once in 5,000.
   */
  @Test
  void matchesTheStrengthThatTheoryGives() {
    int m = 400;
    double[] first = new double[m];
    double[] second = new double[m];
    for (int i = 0; i < m; i++) {
      int direction = i / 4;
      first[i] = Angles.TAU * direction / 100;
      second[i] = Angles.wrap(first[i] + (i % 4 == 3 ? Math.PI : 0));
    }
    Model pilot =
        Catalog.pilot(
            "pilot", new Observations(Paired.TWO_ANGLES, List.of(), first, second), List.of());
    StrengthMatching matching =
        new StrengthMatching(pilot, 1, search("r2", 0.8, 1, new Stage(100, 100)));
    assertThat(matching.best()).isCloseTo(1, within(0.03));
    assertThat(matching.cautious()).isCloseTo(0.91, within(0.03));
  }
}
