package org.circpower.internal.design;

import java.util.List;
import java.util.random.RandomGenerator;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.resampling.SimulatedSamples;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Resamples;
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
        "all directions were equally likely");
  }

  @Override
  public Sampler nullSampler(Sampler any, int n) {
    return new Uniform();
  }

  /** Nothing can be permuted, but the null hypothesis can be simulated. */
  @Override
  public Resamples resamples(int n, int count, long seed) {
    return new SimulatedSamples(Uniform::new, count, seed);
  }

  private static final class Uniform implements Sampler {
    @Override
    public void draw(RandomGenerator random, Sample sample) {
      double[] angles = sample.first();
      for (int row = 0; row < sample.size(); row++) {
        angles[row] = Angles.TAU * random.nextDouble();
      }
      sample.changed();
    }
  }
}
