package example;

import java.util.List;
import java.util.Map;
import org.circpower.plugin.ModelParameter;
import org.circpower.plugin.ModelPlugin;

/** The construction of the model bvm, with wrapped Cauchy margins and binding density. */
public final class WrappedCauchyPairs implements ModelPlugin {
  @Override
  public List<ModelParameter> parameters() {
    return List.of(
        ModelParameter.real("rho1", 0, 0.999),
        ModelParameter.real("rho2", 0, 0.999),
        ModelParameter.real("rho12", 0, 0.999),
        ModelParameter.angle("mu12").withDefault(0));
  }

  @Override
  public String dependenceParameter() {
    return "rho12";
  }

  @Override
  public PairSampler sampler(Map<String, Double> values) {
    double rho1 = values.get("rho1");
    double rho2 = values.get("rho2");
    double rho12 = values.get("rho12");
    double mu12 = values.get("mu12");
    return (random, first, second) -> {
      for (int i = 0; i < first.length; i++) {
        double u = random.nextDouble();
        double phi = mu12 + deviation(rho12, random.nextDouble());
        first[i] = Math.PI + deviation(rho1, u + phi / (2 * Math.PI));
        second[i] = Math.PI + deviation(rho2, u);
      }
    };
  }

  /** The quantile of the wrapped Cauchy distribution on [−π, π]. It has period 1 in p. */
  private static double deviation(double rho, double p) {
    return 2 * StrictMath.atan((1 - rho) / (1 + rho) * StrictMath.tan(Math.PI * (p - 0.5)));
  }
}
