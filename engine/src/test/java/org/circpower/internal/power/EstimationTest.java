package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.circpower.internal.model.functional.NoisyLine;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StopReason;
import org.circpower.internal.text.Text;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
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
    public double truth(String quantity, Cell cell) {
      return 1;
    }

    @Override
    public Text describe(FitResult fit, Observations data, Cell known) {
      return Text.EMPTY;
    }

    @Override
    public List<String> quantities() {
      return List.of("mean", "noise");
    }

    /** Only a z below 2 gives "noise" a standard error. */
    @Override
    public Supplier<FitResult> bind(Sample sample, Cell known) {
      FittedDistribution any = NoisyLine.of(0, 1, 1, 1);
      return () -> {
        double z = sample.first()[0];
        Estimate mean =
            Estimate.of(
                Parameter.real("mean", "", Parameter.Range.ALL),
                z < lowest ? Double.NaN : z,
                1.96 / Normal.UPPER_POINT);
        Estimate noise =
            Estimate.of(
                Parameter.real("noise", "", Parameter.Range.ALL), z, z < 2 ? 1 : Double.NaN);
        return new FitResult(List.of(mean, noise), Map.of(), 0, 0, Double.NaN, any);
      };
    }
  }

  private final Studies study = new Studies(Shift.DEAR, CELL).estimators(new Naive(-1));

  @Test
  void rowsAreThePlainMeansAndTheirErrors() {
    SummaryStatistics errors = new SummaryStatistics();
    SummaryStatistics squares = new SummaryStatistics();
    long covered = 0;
    long belowTwo = 0;
    for (int index = 0; index < 1000; index++) {
      double error =
          ReplicateStream.replicate(1, Shift.DEAR, CELL, Phase.ALTERNATIVE, index).first()[0] - 1;
      belowTwo += error < 1 ? 1 : 0;
      if (error >= -2) {
        errors.addValue(error);
        squares.addValue(error * error);
        covered += Math.abs(error) < 1.96 ? 1 : 0;
      }
    }
    StudyResult result = InMemoryCluster.fresh(study.build());
    EstimationRow mean = InMemoryCluster.rows(result, EstimationRow.class).get(0);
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
    EstimationRow noise = InMemoryCluster.rows(result, EstimationRow.class).get(1);
    assertThat(noise.failures()).isZero();
    assertThat(noise.intervals()).isEqualTo(belowTwo).isLessThan(900);
    assertThat(mean.intervals()).isEqualTo(errors.getN());
    assertThat(result.failures())
        .extracting(FailureSummary::error)
        .containsExactly("there is no finite estimate of mean");
  }

  @Test
  void everyDigitIsTheSameInOtherBlocksAndAfterAnExtension() {
    InMemoryCluster cluster = new InMemoryCluster(5);
    cluster.run(study.build());
    StudyResult extended = cluster.run(study.counts(10_000, 1).build());
    assertThat(extended.metrics().computed())
        .containsEntry("power", 9000L)
        .containsEntry("null", 0L);
    assertThat(extended.rows())
        .isEqualTo(
            InMemoryCluster.fresh(
                    new Studies(Shift.CHEAP, CELL)
                        .estimators(new Naive(-1))
                        .counts(10_000, 1)
                        .build())
                .rows());
  }

  @Test
  void aPrecisionHoldsForEveryStandardError() {
    assertThat(
            InMemoryCluster.rows(
                InMemoryCluster.fresh(study.counts(1_000_000, 1).precision(0.01).build()),
                EstimationRow.class))
        .hasSize(2)
        .allMatch(
            row ->
                row.biasMcse() <= 0.01
                    && row.mseMcse() <= 0.01
                    && row.stopped() == StopReason.PRECISION)
        .allMatch(row -> row.replicates() < 30_000);
  }
}
