package org.circpower.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Sampler;

/**
 * A row is an angle and its group. The null hypothesis is that all groups have one distribution.
 */
public enum Grouped implements Design {
  DESIGN;

  @Override
  public List<Column> columns() {
    return List.of(new Column(Kind.ANGLE, "theta_rad"), new Column(Kind.LABEL, "group"));
  }

  @Override
  public int fewestRows() {
    return 4;
  }

  @Override
  public Measure measure() {
    return Measure.SHIFT;
  }

  @Override
  public String defaultTest() {
    return "combined";
  }

  @Override
  public boolean isPermutable() {
    return true;
  }

  @Override
  public String inWords() {
    return "an angle and its group";
  }

  @Override
  public Words words() {
    return new Words(
        "angles",
        "no difference between the groups",
        "difference between the groups",
        "%s differs between the groups of %s",
        "difference in %s between the groups of %s",
        "all groups had one distribution",
        "permutations");
  }

  /** Every group comes from the mixture of them all, weighted by their sizes. */
  @Override
  public Sampler nullSampler(Sampler groups, int n) {
    return new Mixture(groups, n);
  }

  @Override
  public Resamples resamples(Observations data, int count, long seed) {
    return Permutations.of(data.size(), count, seed);
  }

  /** Each row chooses a group by its size, and takes an angle of that group that no other has. */
  private static final class Mixture implements Sampler {
    private static final int MOST_DRAWS = 1000;

    private final Sampler groups;
    private final Sample pool;

    /** For each group, the first row of the pool that may hold an unused angle of it. */
    private final int[] next;

    Mixture(Sampler groups, int n) {
      this.groups = groups;
      pool = new Sample(n);
      next = new int[n + 1];
    }

    @Override
    public void draw(RandomGenerator random, Sample sample) {
      refill(random);
      double[] labels = sample.second();
      System.arraycopy(pool.second(), 0, labels, 0, sample.size());
      for (int row = 0; row < sample.size(); row++) {
        int group = (int) labels[ReplicateRandom.below(sample.size(), random)];
        sample.first()[row] = take(group, random);
      }
      sample.changed();
    }

    private double take(int group, RandomGenerator random) {
      for (int draws = 0; draws < MOST_DRAWS; draws++) {
        while (next[group] < pool.size()) {
          int row = next[group]++;
          if (pool.second()[row] == group) {
            return pool.first()[row];
          }
        }
        refill(random);
      }
      throw new IllegalStateException(
          "group " + group + " is in hardly any of the model's samples");
    }

    private void refill(RandomGenerator random) {
      groups.draw(random, pool);
      Arrays.fill(next, 0);
    }
  }
}
