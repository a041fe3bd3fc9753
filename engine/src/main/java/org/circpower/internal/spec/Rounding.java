package org.circpower.internal.spec;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.sample.Sample;

/**
 * Rounds the angles of any model's samples to the nearest multiple of a step, as an instrument
 * does. A cell that has a step draws the very samples of the cell without it.
 */
public final class Rounding {
  /** The key of a grid, and the column of the tables. 0 leaves the angles as they are. */
  public static final Parameter STEP =
      Parameter.angle("rounding", "the step to which angles are rounded", 0).withDefault(0);

  /** A step that is this near to dividing the turn is taken to divide it. */
  private static final double TOLERANCE = 1e-9;

  private final double step;

  /**
   * The multiples in a turn, so that the last one is exactly 0; or NaN if the step divides none.
   */
  private final double multiples;

  private Rounding(double step) {
    this.step = step;
    double count = Math.rint(Angles.TAU / step);
    multiples = Math.abs(count * step - Angles.TAU) < TOLERANCE ? count : Double.NaN;
  }

  /** A user's model may have a parameter of the same name, which then keeps its own meaning. */
  public static boolean appliesTo(Model model) {
    return model.parameters().stream().noneMatch(one -> one.name().equals(STEP.name()));
  }

  public static boolean isIn(Cell cell, Model model) {
    return cell.has(STEP.name()) && appliesTo(model);
  }

  /** The cell as its model knows it. */
  public static Cell without(Cell cell, Model model) {
    return isIn(cell, model) ? cell.without(STEP.name()) : cell;
  }

  public static Sampler of(Sampler exact, Design design, double step) {
    if (step == 0) {
      return exact;
    }
    Rounding rounding = new Rounding(step);
    int[] sides = IntStream.range(0, design.columns().size()).filter(design::isAngle).toArray();
    return new Sampler() {
      @Override
      public void draw(RandomGenerator random, Sample sample) {
        exact.draw(random, sample);
        rounding.round(sample.group(), sides);
      }

      @Override
      public void drawBatch(ReplicateRandom streams, Batch batch) {
        exact.drawBatch(streams, batch);
        for (int g = 0; g < batch.groups().size(); g++) {
          rounding.round(batch.groups().get(g), sides);
        }
      }
    };
  }

  /** A uniform angle, or a uniform multiple of a step that divides the turn. */
  public static double uniform(double step, RandomGenerator random) {
    double share = random.nextDouble();
    return step == 0 ? Angles.TAU * share : step * Math.floor(Math.rint(Angles.TAU / step) * share);
  }

  private void round(LaneGroup group, int[] sides) {
    for (int side : sides) {
      double[] angles = group.column(side);
      for (int i = 0; i < group.entries(); i++) {
        double multiple = Math.rint(angles[i] / step);
        angles[i] = multiple == multiples ? 0 : Angles.wrap(multiple * step);
      }
    }
    group.changed();
  }
}
