package org.circpower.internal.design;

import java.util.List;
import java.util.random.RandomGenerator;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.resampling.SimulatedSamples;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.spec.Sampler;

/** A row is one angle. The null hypothesis is that all directions are equally likely. */
public enum OneAngle implements Design {
  DESIGN;

  @Override
  public List<Column> columns() {
    return List.of(new Column(Kind.ANGLE, "theta_rad"));
  }

  @Override
  public int fewestRows() {
    return 3;
  }

  @Override
  public Measure measure() {
    return Measure.RESULTANT;
  }

  @Override
  public String defaultTest() {
    return "pycke";
  }

  @Override
  public boolean isPermutable() {
    return false;
  }

  @Override
  public String inWords() {
    return "one angle";
  }

  @Override
  public Words words() {
    return new Words(
        "angles",
        "uniformity",
        "preferred direction",
        "%s has one or more preferred directions",
        "departure of %s from uniformity",
        "all directions were equally likely",
        "uniform samples");
  }

  @Override
  public Sampler nullSampler(Sampler any, int n) {
    return new Uniform(0, 0);
  }

  /** Nothing can be permuted, so uniform samples are simulated, and rounded as the data are. */
  @Override
  public Resamples resamples(Observations data, int count, long seed) {
    double origin = data.step() == 0 ? 0 : data.first()[0];
    return new SimulatedSamples(() -> new Uniform(origin, data.step()), count, seed);
  }

  private record Uniform(double origin, double step) implements Sampler {
    @Override
    public void draw(RandomGenerator random, Sample sample) {
      double[] angles = sample.first();
      for (int row = 0; row < sample.size(); row++) {
        angles[row] = Angles.wrap(origin + Rounding.uniform(step, random));
      }
      sample.changed();
    }
  }
}
