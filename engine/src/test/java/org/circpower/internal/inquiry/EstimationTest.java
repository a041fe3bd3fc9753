package org.circpower.internal.inquiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.Findings;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.Streams;
import org.circpower.internal.study.Trouble;
import org.junit.jupiter.api.Test;

class EstimationTest {
  private static final Cell CELL = Shift.cell(0.5, 4);

  /** Takes z for its mean, which is 1, and gives up on a low z. */
  private record Naive(double lowest) implements Estimator {
    @Override
    public String id() {
      return "naive";
    }

    @Override
    public String description() {
      return "z itself";
    }

    @Override
    public double cost(Cell cell) {
      return 1;
    }

    @Override
    public boolean appliesTo(Model model) {
      return true;
    }

    @Override
    public List<String> quantities() {
      return List.of("mean", "noise");
    }

    @Override
    public Scorer bind(Sample sample, Cell truth) {
      return (random, error, squaredError, covered) -> {
        error[0] = sample.first()[0] < lowest ? Double.NaN : sample.first()[0] - 1;
        error[1] = random.nextGaussian();
        Arrays.setAll(squaredError, i -> error[i] * error[i]);
        covered[0] = Math.abs(error[0]) < 1.96 ? 1 : 0;
        covered[1] = Double.NaN;
      };
    }
  }

  private final Studies study = new Studies(Shift.DEAR, CELL).estimators(new Naive(-1));

  @Test
  void rowsAreThePlainMeansAndTheirErrors() {
    SummaryStatistics errors = new SummaryStatistics();
    SummaryStatistics squares = new SummaryStatistics();
    long covered = 0;
    for (int index = 0; index < 1000; index++) {
      double error = Streams.replicate(1, Shift.DEAR, CELL, Phase.POWER, index).first()[0] - 1;
      if (error >= -2) {
        errors.addValue(error);
        squares.addValue(error * error);
        covered += Math.abs(error) < 1.96 ? 1 : 0;
      }
    }
    Findings findings = Rig.fresh(study.build());
    EstimationRow mean = Rig.rows(findings, EstimationRow.class).get(0);
    double root = Math.sqrt((double) errors.getN());
    assertThat(mean.failures()).isEqualTo(1000 - errors.getN()).isPositive();
    assertThat(
            new double[] {
              mean.bias(), mean.biasMcse(), mean.mse(), mean.mseMcse(), mean.coverage()
            })
        .containsExactly(
            new double[] {
              errors.getMean(),
              errors.getStandardDeviation() / root,
              squares.getMean(),
              squares.getStandardDeviation() / root,
              (double) covered / errors.getN()
            },
            within(1e-13));
    EstimationRow noise = Rig.rows(findings, EstimationRow.class).get(1);
    assertThat(noise.failures()).isZero();
    assertThat(noise.coverage()).isNaN();
    assertThat(findings.troubles())
        .extracting(Trouble::error)
        .containsExactly("there is no finite estimate of mean");
  }

  @Test
  void everyDigitIsTheSameInOtherBlocksAndAfterAnExtension() {
    Rig rig = new Rig(5);
    rig.run(study.build());
    Findings extended = rig.run(study.counts(10_000, 1).build());
    assertThat(extended.work().computed()).containsEntry("power", 9000L).containsEntry("null", 0L);
    assertThat(extended.rows())
        .isEqualTo(
            Rig.fresh(
                    new Studies(Shift.CHEAP, CELL)
                        .estimators(new Naive(-1))
                        .counts(10_000, 1)
                        .build())
                .rows());
  }

  @Test
  void aPrecisionHoldsForEveryStandardError() {
    assertThat(
            Rig.rows(
                Rig.fresh(study.counts(1_000_000, 1).precision(0.01).build()), EstimationRow.class))
        .hasSize(2)
        .allMatch(
            row ->
                row.biasMcse() <= 0.01
                    && row.mseMcse() <= 0.01
                    && row.stopped().equals("precision"))
        .allMatch(row -> row.replicates() < 30_000);
  }
}
