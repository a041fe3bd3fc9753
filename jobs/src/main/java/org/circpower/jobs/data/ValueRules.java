package org.circpower.jobs.data;

import static org.circpower.jobs.data.fields.FileUnit.DEGREES;
import static org.circpower.jobs.data.fields.FileUnit.HOURS;
import static org.circpower.jobs.data.fields.FileUnit.RADIANS;
import static org.circpower.jobs.data.fields.FileUnit.TENS_OF_DEGREES;
import static org.circpower.jobs.data.fields.FileUnit.TURNS;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.circpower.jobs.data.fields.FileUnit;

/** What a column's numbers show by themselves. These rules know no file, header or option. */
final class ValueRules {
  /** Fewer values take any of these shapes by chance. */
  private static final int FEWEST = 8;

  /** Rounding takes π to 3.142, which is still within half a turn. */
  private static final double ROUNDING = 1e-3;

  /** How many times the range of the other values an outlier lies away from them. */
  private static final int FAR = 5;

  private final double[] values;
  private final boolean isAlone;
  private final double min;
  private final double max;

  /** A column that {@code isAlone} is tested for uniformity, which any gap in its cycle rejects. */
  ValueRules(double[] values, boolean isAlone) {
    this.isAlone = isAlone;
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    this.values = values;
    this.min = range.getMin();
    this.max = range.getMax();
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  boolean liesWithin(double low, double high) {
    return min >= low - ROUNDING && max <= high + ROUNDING;
  }

  boolean isWhole() {
    return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }

  /** Whether the values keep to one cycle, which starts at 0 or has 0 in its middle. */
  boolean keepsToCycle(double length) {
    return liesWithin(0, length) || liesWithin(-length / 2, length / 2);
  }

  /**
   * Whether they also crowd both ends of that cycle, as if the ends were joined. Values that thin
   * out before the ends give much the same verdict on any larger circle.
   */
  boolean fillsCycle(double length) {
    if (isAlone && keepsToCycle(length) && mayBeUniformOn(length)) {
      return true;
    }
    double low = min < -ROUNDING ? -length / 2 : 0;
    long atStart = Arrays.stream(values).filter(value -> value <= low + length / 8).count();
    long atEnd = Arrays.stream(values).filter(value -> value >= low + 7 * length / 8).count();
    return values.length >= FEWEST
        && keepsToCycle(length)
        && 50 * Math.min(atStart, atEnd) >= values.length
        && 8 * (atStart + atEnd) >= values.length;
  }

  /**
   * Whether they cover most of such a cycle, and Rayleigh's test finds no direction on it at 1%.
   */
  private boolean mayBeUniformOn(double length) {
    double cos = Arrays.stream(values).map(v -> FastMath.cos(RADIANS.turn() * v / length)).sum();
    double sin = Arrays.stream(values).map(v -> FastMath.sin(RADIANS.turn() * v / length)).sum();
    return 3 * (max - min) > 2 * length && cos * cos + sin * sin < 4.6 * values.length;
  }

  /** Whether they run from one end of a right angle to the other, as slopes and dips do. */
  boolean fillsQuarter(FileUnit unit) {
    double quarter = unit.turn() / 4;
    return values.length >= FEWEST
        && liesWithin(0, quarter)
        && min <= quarter / 8
        && max >= 7 * quarter / 8;
  }

  /** A smaller unit of which the values take up a full turn, or else the given one. */
  FileUnit likelierUnit(FileUnit unit) {
    if (unit != TURNS && fillsCycle(TURNS.turn()) && min >= 0 && !isWhole()) {
      return TURNS;
    }
    if (unit == HOURS && fillsCycle(RADIANS.turn()) && !isWhole()) {
      return RADIANS;
    }
    if (unit != DEGREES) {
      return unit;
    }
    if (liesWithin(-RADIANS.turn(), RADIANS.turn())) {
      return RADIANS;
    }
    return Stream.of(HOURS, TENS_OF_DEGREES)
        .filter(smaller -> min >= 0 && fillsCycle(smaller.turn()))
        .filter(smaller -> smaller == HOURS || isWhole())
        .findFirst()
        .orElse(unit);
  }

  /** The share of the circle that is left when the widest gap between the values is taken out. */
  double arc(FileUnit unit) {
    double[] angles =
        Arrays.stream(values).map(unit::toShown).map(unit.shown()::toRadians).sorted().toArray();
    double gap = angles[0] + RADIANS.turn() - angles[angles.length - 1];
    for (int i = 1; i < angles.length; i++) {
      gap = Math.max(gap, angles[i] - angles[i - 1]);
    }
    return 1 - gap / RADIANS.turn();
  }

  /** Whether the values reach over two thirds of a turn, if only by lying on both sides of 0. */
  boolean goesRound(FileUnit unit) {
    return 3 * (max - min) > 2 * unit.turn();
  }

  /** Whether they cover under half the arc of another angle that goes most of the way round. */
  boolean isNarrowBeside(FileUnit unit, double otherArc) {
    return values.length >= FEWEST && 3 * otherArc > 2 && 2 * (max - min) / unit.turn() < otherArc;
  }

  /** The most extreme of up to three numbers that lie far from all the others. */
  OptionalDouble farOutlier() {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int n = sorted.length;
    for (int count = 1; n >= FEWEST && count <= Math.min(3, 1 + n / 20); count++) {
      if (isFar(sorted[n - count] - sorted[n - count - 1], sorted[n - count - 1] - min)) {
        return OptionalDouble.of(max);
      }
      if (isFar(sorted[count] - sorted[count - 1], max - sorted[count])) {
        return OptionalDouble.of(min);
      }
    }
    return OptionalDouble.empty();
  }

  /** The rare one of two values, such as 1 among zeros, is no outlier. */
  private static boolean isFar(double gap, double rangeOfRest) {
    return rangeOfRest > 0 && gap > FAR * rangeOfRest;
  }
}
