package org.circpower.internal.model.conditionals;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.densities.TorusSampler;
import org.circpower.internal.numerics.AliasTable;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.RecentValues;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.spec.Sampler;

/**
 * Draws exactly from the density of a {@link TorusExponent}, by rejection.
 *
 * <p>Half the torus is cut into boxes, and the other half is its mirror image. Over each box stand
 * two layers: one up to a lower bound of the density, and one from there to an upper bound. Most
 * draws fall in a lower layer, and are accepted without a look at the density.
 *
 * <p>Boxes are rectangles in s and r = t − shear · s, so that they lie along a ridge.
 */
final class BoxEnvelope {
  /** A box is halved while its upper layer has more probability than this. */
  private static final double LARGEST_GAP = 4e-6;

  /** A smaller concentration of t given s makes no ridge. */
  private static final double RIDGE = 10;

  private static final RecentValues<TorusExponent, BoxEnvelope> RECENT =
      new RecentValues<>(16, BoxEnvelope::new);

  private final TorusExponent exponent;
  private final double logIntegral;
  private final double shear;

  /** The exponent is their sum. */
  private final List<Wave> waves;

  /** Each box's centre and sides in turns, which floats hold exactly. */
  private final float[] shapes;

  /** Each box's lower and upper bound. */
  private final double[] bounds;

  private final AliasTable layers;

  /** The function weight · cos(perS · s + perR · r). */
  private record Wave(double weight, double perS, double perR) {}

  /** A rectangle about (s, r), in turns, with bounds on the density in it. */
  private record Box(float s, float r, float width, float height, double low, double high) {
    double area() {
      return Angles.TAU * width * Angles.TAU * height;
    }
  }

  static BoxEnvelope of(TorusExponent exponent) {
    return RECENT.get(exponent);
  }

  private BoxEnvelope(TorusExponent exponent) {
    this.exponent = exponent;
    logIntegral = exponent.logIntegral();
    double mode = exponent.mode();
    shear = exponent.conditionalKappa(mode) > RIDGE ? exponent.conditionalSlope(mode) : 0;
    waves =
        List.of(
            new Wave(exponent.kappa1(), 1, 0),
            new Wave(exponent.kappa2(), shear, 1),
            new Wave((exponent.a() + exponent.b()) / 2, 1 - shear, -1),
            new Wave((exponent.a() - exponent.b()) / 2, 1 + shear, 1));
    List<Box> boxes = new ArrayList<>();
    cover(0.25f, 0, 0.5f, 1, boxes);
    shapes = new float[4 * boxes.size()];
    bounds = new double[2 * boxes.size()];
    double[] volumes = new double[bounds.length];
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      System.arraycopy(new float[] {box.s, box.r, box.width, box.height}, 0, shapes, 4 * i, 4);
      bounds[2 * i] = box.low;
      bounds[2 * i + 1] = box.high;
      volumes[2 * i] = box.area() * box.low;
      volumes[2 * i + 1] = box.area() * (box.high - box.low);
    }
    layers = new AliasTable(volumes);
  }

  /**
   * Covers a rectangle with boxes. Each box's bounds come from a Taylor expansion, with every
   * wave's remainder at its largest.
   */
  private void cover(float s, float r, float width, float height, List<Box> boxes) {
    double level = -logIntegral;
    double slopeAcross = 0;
    double slopeUp = 0;
    double across = 0;
    double up = 0;
    for (Wave wave : waves) {
      double phase = Angles.TAU * (wave.perS * s + wave.perR * r);
      double reachAcross = wave.perS * Math.PI * width;
      double reachUp = wave.perR * Math.PI * height;
      double slope = wave.weight * Trigonometry.sin(phase);
      double bend = Math.abs(wave.weight) * (Math.abs(reachAcross) + Math.abs(reachUp)) / 2;
      level += wave.weight * Trigonometry.cos(phase);
      slopeAcross += slope * reachAcross;
      slopeUp += slope * reachUp;
      across += bend * Math.abs(reachAcross);
      up += bend * Math.abs(reachUp);
    }
    across += Math.abs(slopeAcross);
    up += Math.abs(slopeUp);
    Box box =
        new Box(
            s,
            r,
            width,
            height,
            FastMath.exp(level - across - up),
            FastMath.exp(level + across + up));
    if (box.area() * (box.high - box.low) <= LARGEST_GAP) {
      boxes.add(box);
    } else if (across > up) {
      cover(s - width / 4, r, width / 2, height, boxes);
      cover(s + width / 4, r, width / 2, height, boxes);
    } else {
      cover(s, r - height / 4, width, height / 2, boxes);
      cover(s, r + height / 4, width, height / 2, boxes);
    }
  }

  /** A sampler of the pair (μ₁ + s, μ₂ + t). */
  Sampler sampler(double mu1, double mu2) {
    return new BoxSampler(mu1, mu2);
  }

  /** One number chooses a layer and the half of the torus, and the other a point in the box. */
  private final class BoxSampler extends TorusSampler {
    private static final int RUN = 512;

    private final double mu1;
    private final double mu2;

    /**
     * A few pairs need more random numbers. They take them from this stream, which is seeded by the
     * pair's own numbers.
     */
    private final ReplicateRandom more = new ReplicateRandom("rejection");

    /**
     * The positions of the pairs that fell in an upper layer. The next two arrays have their random
     * numbers.
     */
    private final int[] undecided = new int[RUN];

    private final long[] choices = new long[RUN];
    private final long[] places = new long[RUN];

    BoxSampler(double mu1, double mu2) {
      this.mu1 = mu1;
      this.mu2 = mu2;
    }

    @Override
    protected void transform(double[] first, double[] second, int count) {
      for (int from = 0; from < count; from += RUN) {
        int waiting = proposeAll(first, second, from, Math.min(count, from + RUN));
        for (int k = 0; k < waiting; k++) {
          decide(first, second, undecided[k], choices[k], places[k]);
        }
      }
      loops.combine(shear, first, 1, second, 0, second);
      toAngles(first, mu1, count);
      toAngles(second, mu2, count);
    }

    /**
     * Proposes a point for each pair, and returns how many are undecided. The loop has no branch,
     * so the processor can overlap the look-ups of many pairs.
     */
    private int proposeAll(double[] first, double[] second, int from, int to) {
      int waiting = 0;
      for (int i = from; i < to; i++) {
        long choice = bits(first[i]);
        long place = bits(second[i]);
        undecided[waiting] = i;
        choices[waiting] = choice;
        places[waiting] = place;
        waiting += propose(first, second, i, choice, place) & 1;
      }
      return waiting;
    }

    private void decide(double[] first, double[] second, int i, long choice, long place) {
      more.startReplicate(choice ^ Long.rotateLeft(place, 32));
      int layer = layers.pick(choice);
      while ((layer & 1) == 1 && !isBelowDensity(layer, first[i], second[i], more.nextDouble())) {
        layer = propose(first, second, i, more.nextLong(), more.nextLong());
      }
    }

    /** The leading 52 bits of a number on [0, 1), at the top of a long. */
    private static long bits(double uniform) {
      return Double.doubleToRawLongBits(1 + uniform) << 12;
    }

    /** Writes s and r, from 26 bits each, and returns their layer: an odd one is an upper one. */
    private int propose(double[] first, double[] second, int i, long choice, long place) {
      int layer = layers.pick(choice);
      int at = 4 * (layer >> 1);
      double turn = Angles.TAU * (1 - ((choice >> 12) & 2));
      first[i] = turn * (shapes[at] + shapes[at + 2] * ((place >> 38) * 0x1p-26));
      second[i] = turn * (shapes[at + 1] + shapes[at + 3] * ((place << 26 >> 38) * 0x1p-26));
      return layer;
    }

    private boolean isBelowDensity(int layer, double s, double r, double u) {
      double height = bounds[layer - 1] + u * (bounds[layer] - bounds[layer - 1]);
      return height < FastMath.exp(exponent.at(s, r + shear * s) - logIntegral);
    }
  }
}
