package org.circpower.internal.model.functional;

import java.util.List;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;

/**
 * Hussin's {@link NoisyLine}, with true angles drawn uniformly from an arc. It has no null
 * hypothesis, so it serves estimation studies only. The default arc keeps clear of the angle 0,
 * where the line is cut.
 */
public final class FunctionalModel implements Model {
  public static final FunctionalModel INSTANCE = new FunctionalModel();

  static final Parameter ALPHA =
      Parameter.angle("alpha", "intercept of the line", 1).withDefault(0);
  static final Parameter BETA =
      Parameter.real("beta", "slope of the line", Parameter.Range.ALL)
          .limitedTo(-100, 100)
          .withDefault(1);
  static final Parameter KAPPA =
      Parameter.concentration("kappa", "concentration of the first angle's error");
  static final Parameter LAMBDA =
      Parameter.real("lambda", "the second error's concentration over the first's", 1e-6, 1e6)
          .withDefault(1);
  private static final List<Parameter> PARAMETERS =
      List.of(
          ALPHA,
          BETA,
          KAPPA,
          LAMBDA,
          Parameter.angle("arc_start", "start of the arc of true angles", 0)
              .withDefault(Math.PI / 2),
          Parameter.real("arc_length", "length of that arc, in radians", 0, Angles.TAU)
              .withDefault(Math.PI));

  private FunctionalModel() {}

  @Override
  public String id() {
    return "functional";
  }

  @Override
  public String description() {
    return "Two angles on a line, both measured with von Mises errors (Hussin)";
  }

  @Override
  public Design design() {
    return Paired.TWO_ANGLES;
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double cost(Cell cell) {
    return 80.0 * cell.n();
  }

  @Override
  public void validate(Cell cell) {
    double concentration = cell.get("lambda") * cell.get("kappa");
    if (concentration > Parameter.MAX_CONCENTRATION) {
      throw new IllegalArgumentException(
          "lambda * kappa is a concentration and must be at most 1e6, but is " + concentration);
    }
  }

  @Override
  public Sampler sampler(Cell cell) {
    NoisyLine line =
        NoisyLine.of(cell.get("alpha"), cell.get("beta"), cell.get("kappa"), cell.get("lambda"));
    double start = cell.get("arc_start");
    double length = cell.get("arc_length");
    double[] trueAngles = new double[cell.n()];

    return (random, sample) -> {
      for (int i = 0; i < trueAngles.length; i++) {
        trueAngles[i] = start + length * random.nextDouble();
      }
      line.sample(random, trueAngles, sample.first(), sample.second());
      sample.changed();
    };
  }

  @Override
  public List<Estimator> estimators() {
    return List.of(FunctionalEstimator.values());
  }
}
