package org.circpower.internal.numerics;

import static org.circpower.internal.numerics.Angles.TAU;
import static org.circpower.internal.numerics.Angles.TAU_TAIL;
import static org.circpower.internal.numerics.Columns.LANES;
import static org.circpower.internal.numerics.Fma.fma;
import static org.circpower.internal.numerics.VonMisesSeries.DENSITY;
import static org.circpower.internal.numerics.VonMisesSeries.DRIFT;
import static org.circpower.internal.numerics.VonMisesSeries.FACTOR;
import static org.circpower.internal.numerics.VonMisesSeries.KAPPA;
import static org.circpower.internal.numerics.VonMisesSeries.SLOPE;
import static org.circpower.internal.numerics.VonMisesSeries.TERM;
import static org.circpower.internal.numerics.VonMisesSeries.TOP;
import static org.circpower.internal.numerics.VonMisesSeries.TWO_OVER;

import java.util.Arrays;

/**
 * The loops in plain Java. Each mirrors its twin in {@code VectorLoops}, operation for operation.
 */
final class ScalarLoops extends Loops {
  private static final int STRETCH = 256;

  private final double[] halves = new double[STRETCH];
  private final double[] squares = new double[STRETCH];
  private final double[][] partialSums = new double[2][STRETCH];

  @Override
  public void uniformPairs(
      ReplicateRandom streams, long firstIndex, double[] earlier, double[] later) {
    for (int lane = 0; lane < LANES; lane++) {
      streams.startReplicate(firstIndex + lane);
      for (int i = lane; i < earlier.length - LANES; i += LANES) {
        earlier[i] = streams.nextDouble();
        later[i] = streams.nextDouble();
      }
    }
  }

  @Override
  public void invert(VonMisesQuantiles quantiles, double[] levels) {
    quantiles.invert(levels, levels.length);
  }

  /** A term at a time over many angles, which the compiler can do in vectors even without FMA. */
  @Override
  public void cosSin(double[] angles, Phasors result) {
    for (int start = 0; start < angles.length; start += STRETCH) {
      int count = Math.min(STRETCH, angles.length - start);
      for (int i = 0; i < count; i++) {
        double angle = angles[start + i];
        double turns = fma(angle, 1 / TAU, ROUNDER) - ROUNDER;
        halves[i] = fma(turns, -TAU_TAIL, fma(turns, -TAU, angle)) * 0.5;
        squares[i] = halves[i] * halves[i];
      }
      System.arraycopy(sumTaylor(COS_TAYLOR, count), 0, result.sin, start, count);
      double[] sines = sumTaylor(SIN_TAYLOR, count);
      for (int i = 0; i < count; i++) {
        double sin = sines[i] * halves[i];
        result.cos[start + i] = fma(sin * -2, sin, 1);
        result.sin[start + i] *= sin + sin;
      }
    }
  }

  /** Horner's rule at each of the squares. The next call overwrites what it returns. */
  private double[] sumTaylor(double[] terms, int count) {
    Arrays.fill(partialSums[(TAYLOR_TERMS - 1) % 2], 0, count, terms[TAYLOR_TERMS - 1]);
    for (int k = TAYLOR_TERMS - 2; k >= 0; k--) {
      fma(partialSums[(k + 1) % 2], squares, terms[k], partialSums[k % 2], count);
    }
    return partialSums[0];
  }

  @Override
  public void rotate(Phasors phasors, LaneValues turn, Phasors result) {
    for (int lane = 0; lane < LANES; lane++) {
      double cos = turn.lanes[lane];
      double sin = turn.lanes[LANES + lane];
      for (int i = lane; i < result.cos.length; i += LANES) {
        double c = phasors.cos[i];
        double s = phasors.sin[i];
        result.cos[i] = c * cos + s * sin;
        result.sin[i] = s * cos - c * sin;
      }
    }
  }

  @Override
  public void addAngles(Phasors a, Phasors b, Phasors result) {
    for (int i = 0; i < result.cos.length; i++) {
      double ac = a.cos[i];
      double as = a.sin[i];
      double bc = b.cos[i];
      double bs = b.sin[i];
      result.cos[i] = (ac + bc) + (ac * bc - as * bs);
      result.sin[i] = (as + bs) + (ac * bs + as * bc);
    }
  }

  @Override
  public void combine(double a, double[] x, double b, double[] y, double shift, double[] result) {
    for (int i = 0; i < x.length; i++) {
      result[i] = x[i] * a + y[i] * b + shift;
    }
  }

  @Override
  public void wrap(double[] values, double shift, double period) {
    double inverse = 1 / period;
    double top = Math.nextDown(period);
    for (int i = 0; i < values.length; i++) {
      double value = values[i] + shift;
      double turns = fma(value, inverse, -0.5) + ROUNDER - ROUNDER;
      values[i] = Math.min(Math.abs(fma(turns, -period, value)), top);
    }
  }

  @Override
  public void zoom(double[] angles, LaneValues window, double[] result) {
    for (int lane = 0; lane < LANES; lane++) {
      double centre = window.lanes[lane];
      double scale = window.lanes[LANES + lane];
      for (int i = lane; i < angles.length; i += LANES) {
        double offset = angles[i] - centre;
        double turns = offset * (1 / TAU) + ROUNDER - ROUNDER;
        result[i] = Math.min(Math.max((offset - turns * TAU) * scale, -Math.PI), Math.PI);
      }
    }
  }

  @Override
  void expandOnCircle(VonMisesSeries series) {
    double[] terms = series.terms.lanes;
    for (int lane = 0; lane < LANES; lane++) {
      double step = 2 / series.constants.lanes[KAPPA + lane];
      int top = (int) series.constants.lanes[TOP + lane];
      double later = 0;
      double current = 2;
      for (int j = top; j > 0; j--) {
        double earlier = step * j * current + later;
        int at = j * TERM + lane;
        terms[at] = current * TWO_OVER[j];
        terms[at + SLOPE] = (earlier + later) * (TWO_OVER[j] / 2);
        terms[at + DENSITY] = current + current;
        later = current;
        current = earlier;
      }
      double factor = 1 / current;
      terms[DENSITY + lane] = current;
      series.constants.lanes[FACTOR + lane] = factor;
      series.constants.lanes[DRIFT + lane] = later * factor;
    }
  }

  @Override
  public void sumSeries(
      VonMisesSeries series, double[] base, Phasors x, LaneValues turn, Scores result) {
    double[] terms = series.terms.lanes;
    for (int lane = 0; lane < LANES; lane++) {
      int top = ((int) series.constants.lanes[TOP + lane]) * TERM + lane;
      double factor = series.constants.lanes[FACTOR + lane];
      double drift = series.constants.lanes[DRIFT + lane];
      double turnCos = turn.lanes[lane];
      double turnSin = turn.lanes[LANES + lane];
      for (int i = lane; i < base.length; i += LANES) {
        double cos = x.cos[i] * turnCos + x.sin[i] * turnSin;
        double sin = (x.sin[i] * turnCos - x.cos[i] * turnSin) * factor;
        double twiceCos = cos + cos;
        // The first step multiplies zeros, and so is left out.
        double laterValue = terms[top];
        double laterSlope = terms[top + SLOPE];
        double laterDensity = terms[top + DENSITY];
        double value = fma(twiceCos, laterValue, terms[top - TERM]);
        double slope = fma(twiceCos, laterSlope, terms[top - TERM + SLOPE]);
        double density = fma(twiceCos, laterDensity, terms[top - TERM + DENSITY]);
        for (int at = top - 2 * TERM; at > TERM; at -= 2 * TERM) {
          laterValue = fma(twiceCos, value, terms[at] - laterValue);
          laterSlope = fma(twiceCos, slope, terms[at + SLOPE] - laterSlope);
          laterDensity = fma(twiceCos, density, terms[at + DENSITY] - laterDensity);
          value = fma(twiceCos, laterValue, terms[at - TERM] - value);
          slope = fma(twiceCos, laterSlope, terms[at - TERM + SLOPE] - slope);
          density = fma(twiceCos, laterDensity, terms[at - TERM + DENSITY] - density);
        }
        result.value[i] = value * sin + base[i];
        result.slope[i] = (slope - value * drift) * sin;
        result.density[i] = (density * cos - laterDensity + terms[DENSITY + lane]) * factor;
      }
    }
  }

  @Override
  public void dot(double[] a, double[] b, LaneValues result) {
    for (int lane = 0; lane < LANES; lane++) {
      double sum = 0;
      for (int i = lane; i < a.length; i += LANES) {
        sum = fma(a[i], b[i], sum);
      }
      result.lanes[lane] = sum;
    }
  }

  @Override
  public void addPhasors(Phasors phasors, double[] weights, LaneValues sums, int row) {
    for (int lane = 0; lane < LANES; lane++) {
      int at = row * LANES + lane;
      double cos = sums.lanes[at];
      double sin = sums.lanes[at + LANES];
      for (int i = lane; i < weights.length; i += LANES) {
        cos += phasors.cos[i] * weights[i];
        sin += phasors.sin[i] * weights[i];
      }
      sums.lanes[at] = cos;
      sums.lanes[at + LANES] = sin;
    }
  }

  @Override
  public void covariances(
      Phasors x, Phasors y, LaneValues meanCosines, double[] weights, LaneValues result) {
    for (int lane = 0; lane < LANES; lane++) {
      double xMean = meanCosines.lanes[lane];
      double yMean = meanCosines.lanes[LANES + lane];
      double xcXc = 0;
      double xcXs = 0;
      double xcYc = 0;
      double xcYs = 0;
      double xsXs = 0;
      double xsYc = 0;
      double xsYs = 0;
      double ycYc = 0;
      double ycYs = 0;
      double ysYs = 0;
      for (int i = lane; i < weights.length; i += LANES) {
        double weight = weights[i];
        double xc = (x.cos[i] - xMean) * weight;
        double xs = x.sin[i] * weight;
        double yc = (y.cos[i] - yMean) * weight;
        double ys = y.sin[i] * weight;
        xcXc = fma(xc, xc, xcXc);
        xcXs = fma(xc, xs, xcXs);
        xcYc = fma(xc, yc, xcYc);
        xcYs = fma(xc, ys, xcYs);
        xsXs = fma(xs, xs, xsXs);
        xsYc = fma(xs, yc, xsYc);
        xsYs = fma(xs, ys, xsYs);
        ycYc = fma(yc, yc, ycYc);
        ycYs = fma(yc, ys, ycYs);
        ysYs = fma(ys, ys, ysYs);
      }
      result.lanes[lane] = xcXc;
      result.lanes[LANES + lane] = xcXs;
      result.lanes[2 * LANES + lane] = xcYc;
      result.lanes[3 * LANES + lane] = xcYs;
      result.lanes[4 * LANES + lane] = xsXs;
      result.lanes[5 * LANES + lane] = xsYc;
      result.lanes[6 * LANES + lane] = xsYs;
      result.lanes[7 * LANES + lane] = ycYc;
      result.lanes[8 * LANES + lane] = ycYs;
      result.lanes[9 * LANES + lane] = ysYs;
    }
  }

  @Override
  public void marginSums(Phasors phi, Scores scores, Phasors t, LaneValues result) {
    for (int lane = 0; lane < LANES; lane++) {
      double sumSa = 0;
      double sumSf = 0;
      double sumSfSin = 0;
      double sumSfCos = 0;
      double sumCa = 0;
      double sumCf = 0;
      double sumCaa = 0;
      double sumCaf = 0;
      double sumCff = 0;
      for (int i = lane; i < phi.cos.length; i += LANES) {
        double c = phi.cos[i];
        double s = phi.sin[i];
        double a = scores.slope[i];
        double f = scores.density[i];
        double cos = t.cos[i];
        double sin = t.sin[i];
        double sf = s * f;
        double ca = c * a;
        double cf = c * f;
        sumSa += s * a;
        sumSf += s * f;
        sumSfSin += sf * sin;
        sumSfCos += sf * cos;
        sumCa += c * a;
        sumCf += c * f;
        sumCaa += ca * a;
        sumCaf += ca * f;
        sumCff += cf * f;
      }
      result.lanes[lane] = sumSa;
      result.lanes[LANES + lane] = sumSf;
      result.lanes[2 * LANES + lane] = sumSfSin;
      result.lanes[3 * LANES + lane] = sumSfCos;
      result.lanes[4 * LANES + lane] = sumCa;
      result.lanes[5 * LANES + lane] = sumCf;
      result.lanes[6 * LANES + lane] = sumCaa;
      result.lanes[7 * LANES + lane] = sumCaf;
      result.lanes[8 * LANES + lane] = sumCff;
    }
  }

  @Override
  public void addCrossSums(
      double[] w, double[] a1, double[] b1, double[] a2, double[] b2, LaneValues sums, int row) {
    for (int lane = 0; lane < LANES; lane++) {
      int at = row * LANES + lane;
      double sumAa = sums.lanes[at];
      double sumAb = sums.lanes[at + LANES];
      double sumBa = sums.lanes[at + 2 * LANES];
      double sumBb = sums.lanes[at + 3 * LANES];
      for (int i = lane; i < w.length; i += LANES) {
        double weight = w[i];
        double leftA = a1[i] * weight;
        double leftB = b1[i] * weight;
        double rightA = a2[i];
        double rightB = b2[i];
        sumAa += leftA * rightA;
        sumAb += leftA * rightB;
        sumBa += leftB * rightA;
        sumBb += leftB * rightB;
      }
      sums.lanes[at] = sumAa;
      sums.lanes[at + LANES] = sumAb;
      sums.lanes[at + 2 * LANES] = sumBa;
      sums.lanes[at + 3 * LANES] = sumBb;
    }
  }

  @Override
  public void countSmaller(int[] keys, int n, int[] result) {
    for (int i = 0; i < n; i++) {
      int count = 0;
      for (int j = 0; j < n; j++) {
        count += (keys[j] - keys[i]) >>> 31;
      }
      result[i] = count;
    }
  }

  @Override
  public void countPairs(double[] x, double[] y, PairCounts result) {
    for (int lane = 0; lane < LANES; lane++) {
      long discordant = 0;
      long ties = 0;
      for (int row = 0; row < result.n; row++) {
        int i = row * LANES + lane;
        long below = result.laterRows(row);
        for (int j = lane; j < i; j += LANES) {
          double dx = x[j] - x[i];
          double dy = y[j] - y[i];
          long product = Double.doubleToRawLongBits(dx * dy);
          long smaller =
              (Double.doubleToRawLongBits(dx) >>> 63)
                  | (Double.doubleToRawLongBits(dy) >>> 63 << 32);
          below += smaller;
          result.ranks[j] -= smaller;
          discordant += product >>> 63;
          ties |= product ^ (product - 1);
        }
        result.ranks[i] = below;
      }
      result.discordant[lane] = discordant;
      result.ties[lane] = ties;
    }
  }

  @Override
  public int pairingLimit() {
    return 8;
  }

  @Override
  public int countingLimit() {
    return 96;
  }
}
