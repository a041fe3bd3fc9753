package org.circpower.testing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NullDistribution;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.BuiltInTest;

/**
 * A model whose powers are known in closed form: a sample's first entry is z ~ N(effect × √n, 1).
 *
 * @param nanos the cost that it claims, which decides how finely a study is cut into tasks
 */
public record Shift(double nanos) implements Model {
  public static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  public static final Shift CHEAP = new Shift(100);
  public static final Shift DEAR = new Shift(1e6);
  public static final HypothesisTest Z = test("z", z -> z);

  public static Cell cell(double effect, int n) {
    return Cell.ofSize(n).withModel("shift").with("effect", effect);
  }

  public static double power(Cell cell, double alpha) {
    return NORMAL.cumulativeProbability(
        cell.get("effect") * Math.sqrt(cell.n()) + NORMAL.inverseCumulativeProbability(alpha));
  }

  public static HypothesisTest test(String id, DoubleUnaryOperator ofZ) {
    return new OfZ(id, "1", (sample, known) -> () -> ofZ.applyAsDouble(sample.first()[0]));
  }

  @Override
  public String id() {
    return "shift";
  }

  @Override
  public String description() {
    return "a normal shift";
  }

  @Override
  public double cost(Cell cell) {
    return nanos;
  }

  @Override
  public Design design() {
    return Paired.TWO_ANGLES;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.real("effect", "the shift at n = 1", -10, 10).measuringDependence());
  }

  /** With an effect above 9 it cannot draw one sample in ten. */
  @Override
  public Sampler sampler(Cell cell) {
    double mean = cell.get("effect") * Math.sqrt(cell.n());
    boolean fragile = cell.get("effect") > 9;
    return (random, sample) -> {
      sample.first()[0] = mean + random.nextGaussian();
      if (fragile && random.nextDouble() < 0.1) {
        throw new ArithmeticException("no sample");
      }
      sample.changed();
    };
  }

  /** The z test with an asymptotic calibration whose size is this multiple of its level. */
  public static HypothesisTest withSize(double multiple) {
    NullDistribution claimed =
        new NullDistribution() {
          @Override
          public double pValue(double z) {
            return NORMAL.cumulativeProbability(-z) / multiple;
          }

          @Override
          public double criticalValue(double alpha) {
            return -NORMAL.inverseCumulativeProbability(Math.min(0.999, multiple * alpha));
          }
        };
    return BuiltInTest.named("z", "z", Z.statistic())
        .with(Calibration.ASYMPTOTIC, cell -> claimed)
        .build();
  }

  /** A test with no calibration but the empirical one. */
  public record OfZ(String id, String version, Statistic statistic) implements HypothesisTest {
    @Override
    public String description() {
      return id;
    }

    @Override
    public double cost(Cell cell) {
      return 1;
    }

    @Override
    public boolean accepts(Design design) {
      return true;
    }
  }
}
