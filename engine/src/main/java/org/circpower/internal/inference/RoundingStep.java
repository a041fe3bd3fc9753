package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;

/** Finds the step to which angles were rounded, from their values. */
public final class RoundingStep {
  /** Steps down to a tenth of a degree are found in any sample, and finer ones if they matter. */
  private static final int MOST_TRIED = 3600;

  /** Radians that were written with six digits are no further than this from their direction. */
  private static final double EXACT = 1e-5;

  /** How seldom unrounded angles may come as near to a coarse step as those that pass for it. */
  private static final double CHANCE = 1e-3;

  private final double[] distinct;

  private RoundingStep(double[] angles) {
    double[] sorted = angles.clone();
    Arrays.sort(sorted);
    distinct =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > 1e-12)
            .mapToDouble(i -> sorted[i])
            .toArray();
  }

  /**
   * The largest step that divides the turn and of which all differences are multiples, or 0 if the
   * angles show none. A step that divides no turn, as 0.01 radians, gives the nearest that does.
   */
  public static double of(double[] angles) {
    return new RoundingStep(angles).find();
  }

  /** The step nearest to this one that divides the turn. */
  public static double dividingTheTurn(double step) {
    return step == 0 ? 0 : Angles.TAU / Math.rint(Angles.TAU / step);
  }

  private double find() {
    if (distinct.length < 2) {
      return 0;
    }
    OptionalInt exact =
        IntStream.rangeClosed(2, MOST_TRIED).filter(m -> used(m, EXACT) > 1).findFirst();
    double written = exact.isPresent() ? Angles.TAU / exact.getAsInt() : lastDecimalOrGap();
    // Compass points may be written as whole degrees, and degrees as radians with two decimals.
    OptionalInt coarse =
        IntStream.rangeClosed(2, (int) Math.min(MOST_TRIED, Angles.TAU / (8 * written)))
            .filter(m -> isWrittenRoughly(m, written + EXACT))
            .findFirst();
    return coarse.isPresent() ? Angles.TAU / coarse.getAsInt() : dividingTheTurn(written);
  }

  /** How many of so many directions the values use; 0 if a value is not this near to any. */
  private int used(int directions, double tolerance) {
    double step = Angles.TAU / directions;
    BitSet used = new BitSet();
    for (double angle : distinct) {
      double distance = angle - distinct[0];
      double multiple = Math.rint(distance / step);
      if (Math.abs(distance - multiple * step) > tolerance) {
        return 0;
      }
      used.set((int) multiple % directions);
    }
    return used.cardinality();
  }

  /** A direction is always written alike, except where the turn ends, as in 0 and 6.28. */
  private boolean isWrittenRoughly(int directions, double tolerance) {
    int used = used(directions, tolerance);
    double each = 2 * tolerance * directions / Angles.TAU;
    return used >= distinct.length - 1 && directions * StrictMath.pow(each, used - 1) < CHANCE;
  }

  private double lastDecimalOrGap() {
    for (int scale = 10; scale <= 10_000_000; scale *= 10) {
      double unit = 1.0 / scale;
      if (Arrays.stream(distinct)
          .allMatch(
              a ->
                  IntStream.of(-1, 0, 1)
                      .anyMatch(turns -> isMultiple(a + turns * Angles.TAU, unit)))) {
        return unit;
      }
    }
    return smallestGap();
  }

  /**
   * A step that is fine enough to escape the other searches matters only in a large sample, where
   * some neighbours are one step apart. Where the turn begins, the gaps may be of any size.
   */
  private double smallestGap() {
    double[] gaps =
        IntStream.range(1, distinct.length)
            .mapToDouble(i -> distinct[i] - distinct[i - 1])
            .sorted()
            .toArray();
    if (gaps.length < 10) {
      return 0;
    }
    double gap = gaps[2];
    long others =
        Arrays.stream(gaps)
            .filter(one -> Math.abs(one / gap - Math.rint(one / gap)) > 1e-3)
            .count();
    return others <= 2 ? gap : 0;
  }

  private static boolean isMultiple(double value, double unit) {
    return Math.abs(value - unit * Math.rint(value / unit)) < 1e-11;
  }
}
