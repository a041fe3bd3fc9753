package org.circpower.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Estimate;

/**
 * Intervals from the profile likelihood: the values of a parameter at which the others can bring
 * the log-likelihood near its maximum. Unlike Wald's, they hold where the maximum is on a boundary
 * or the information is singular.
 */
public final class ProfileIntervals {
  /** The longest step along a direction or a skew, which must not pass over a valley. */
  private static final double SHORT_STRIDE = 0.4;

  private static final double LONG_STRIDE = 2;
  private static final int MOST_REFINEMENTS = 8;

  /** A site this near to a limit, in standard errors, is near enough to interpolate from. */
  private static final double TOLERANCE = 0.02;

  private final LikelihoodSearch search;
  private final List<FreeParameter> free;
  private final BfgsMaximizer maximum;
  private final double[] values;
  private final double limitRoot;

  /** The maximum, and every other local maximum that is high enough to be in the intervals. */
  private final List<double[]> peaks = new ArrayList<>();

  /** A point of a profile, with the square root of its likelihood ratio statistic. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Site(double[] point, double root) {}

  /**
   * Prepares the intervals about a maximum.
   *
   * @param others the local maxima that are lower than {@code maximum}
   * @param critical the likelihood ratio statistic at the ends of an interval
   */
  public ProfileIntervals(
      LikelihoodSearch search,
      BfgsMaximizer maximum,
      List<LikelihoodSearch.LocalMaximum> others,
      double critical) {
    this.search = search;
    this.maximum = maximum;
    free = search.free();
    values = search.values(maximum.point());
    limitRoot = Math.sqrt(critical);
    peaks.add(search.coordinates(values));
    others.stream()
        .filter(other -> root(other.logLikelihood()) < limitRoot)
        .forEach(other -> peaks.add(search.coordinates(other.values())));
  }

  /** The standard error is left out where the interval shows that it would mislead. */
  public Estimate estimate(int i) {
    FreeParameter one = free.get(i);
    double centre = peaks.get(0)[i];
    double low = centre;
    double high = centre;
    for (double[] peak : peaks) {
      double turns = one.parameter().isAngle() ? Math.rint((centre - peak[i]) / Angles.TAU) : 0;
      low = Math.min(low, limit(i, peak, -1) + turns * Angles.TAU);
      high = Math.max(high, limit(i, peak, 1) + turns * Angles.TAU);
    }
    return one.estimate(values[i], maximum.standardError(i), low, high);
  }

  /** How much the log-likelihood falls if one coordinate is moved so far, and the others follow. */
  public double fall(int i, double move) {
    double[] start = peaks.get(0).clone();
    start[i] += move;
    double root = profile(i, start).root;
    return root * root / 2;
  }

  /** Walks from a peak until the profile leaves the interval. Infinite if it never does. */
  private double limit(int i, double[] peak, int sign) {
    double end = free.get(i).furthest(peak[i], sign);
    double longest = free.get(i).isPeriodic() ? SHORT_STRIDE : LONG_STRIDE;
    double stride = Math.min(SHORT_STRIDE, 1.1 * limitRoot * maximum.standardError(i));
    Site inside = new Site(peak, root(search.logLikelihoodAt(peak)));
    Site before = inside;
    while (sign * (end - inside.point[i]) > 0) {
      double x = inside.point[i] + sign * Math.min(stride, sign * (end - inside.point[i]));
      Site next = profile(i, x, inside, before);
      if (next.root > limitRoot) {
        return crossing(i, inside, next);
      }
      before = inside;
      inside = next;
      stride = Math.min(longest, next.root > 0.7 * limitRoot ? stride : 2 * stride);
    }
    return sign * Double.POSITIVE_INFINITY;
  }

  /** By false position. If that does not settle, the outer end is the cautious answer. */
  private double crossing(int i, Site from, Site to) {
    Site inside = from;
    Site outside = to;
    for (int attempt = 0; attempt < MOST_REFINEMENTS; attempt++) {
      double share = (limitRoot - inside.root) / (outside.root - inside.root);
      double step = outside.point[i] - inside.point[i];
      if (Math.min(limitRoot - inside.root, outside.root - limitRoot) < TOLERANCE) {
        return inside.point[i] + share * step;
      }
      Site next = profile(i, inside.point[i] + Math.max(0.1, share) * step, inside, outside);
      if (next.root > limitRoot) {
        outside = next;
      } else {
        inside = next;
      }
    }
    return outside.point[i];
  }

  /** The search starts from {@code near}, or on the line through both sites if that is higher. */
  private Site profile(int i, double x, Site near, Site other) {
    double[] level = near.point.clone();
    level[i] = x;
    if (other.point[i] == near.point[i]) {
      return profile(i, level);
    }
    double share = (x - near.point[i]) / (other.point[i] - near.point[i]);
    double[] inLine = new double[level.length];
    Arrays.setAll(
        inLine, j -> j == i ? x : near.point[j] + share * (other.point[j] - near.point[j]));
    return profile(
        i, search.logLikelihoodAt(inLine) > search.logLikelihoodAt(level) ? inLine : level);
  }

  /** The higher of two searches, if the start is on a boundary. */
  private Site profile(int i, double[] start) {
    double[] inner = new double[start.length];
    Arrays.setAll(inner, j -> j == i ? start[j] : free.get(j).offBoundary(start[j]));
    Site site = maximized(i, start);
    Site other = Arrays.equals(inner, start) ? site : maximized(i, inner);
    return other.root < site.root ? other : site;
  }

  /** Over all coordinates but the i-th. */
  private Site maximized(int i, double[] start) {
    UnaryOperator<double[]> whole =
        rest -> {
          double[] point = new double[start.length];
          Arrays.setAll(point, j -> j == i ? start[i] : rest[j < i ? j : j - 1]);
          return point;
        };
    double[] rest =
        IntStream.range(0, start.length).filter(j -> j != i).mapToDouble(j -> start[j]).toArray();
    BfgsMaximizer found =
        new BfgsMaximizer(point -> search.logLikelihoodAt(whole.apply(point)), rest).explore();
    return new Site(whole.apply(found.point()), root(found.logLikelihood()));
  }

  private double root(double logLikelihood) {
    return Math.sqrt(2 * Math.max(0, maximum.logLikelihood() - logLikelihood));
  }
}
