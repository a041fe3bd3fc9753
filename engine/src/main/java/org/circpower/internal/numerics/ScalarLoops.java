package org.circpower.internal.numerics;

import static org.circpower.internal.numerics.Angles.TAU;
import static org.circpower.internal.numerics.Angles.TAU_TAIL;
import static org.circpower.internal.numerics.Columns.STRIDE;

/**
 * The loops in plain Java. Each mirrors its twin in {@code VectorLoops}, operation for operation.
 */
final class ScalarLoops extends Loops {
  @Override
  public void cosSin(double[] angles, Phasors result) {
    for (int i = 0; i < angles.length; i++) {
      double turns = Math.fma(angles[i], 1 / TAU, ROUNDER) - ROUNDER;
      double half = Math.fma(turns, -TAU_TAIL, Math.fma(turns, -TAU, angles[i])) * 0.5;
      double square = half * half;
      double cos = COS_TAYLOR[TAYLOR_TERMS - 1];
      double sin = SIN_TAYLOR[TAYLOR_TERMS - 1];
      for (int k = TAYLOR_TERMS - 2; k >= 0; k--) {
        cos = Math.fma(cos, square, COS_TAYLOR[k]);
        sin = Math.fma(sin, square, SIN_TAYLOR[k]);
      }
      sin *= half;
      result.cos[i] = Math.fma(sin * -2, sin, 1);
      result.sin[i] = (sin + sin) * cos;
    }
  }

  @Override
  public void rotate(Phasors phasors, double cos, double sin, double[] weights, Phasors result) {
    for (int i = 0; i < weights.length; i++) {
      double c = phasors.cos[i] * weights[i];
      double s = phasors.sin[i] * weights[i];
      result.cos[i] = c * cos + s * sin;
      result.sin[i] = s * cos - c * sin;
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
      double turns = Math.fma(value, inverse, -0.5) + ROUNDER - ROUNDER;
      values[i] = Math.min(Math.abs(Math.fma(turns, -period, value)), top);
    }
  }

  @Override
  public void zoom(double[] angles, double centre, double scale, double[] result) {
    for (int i = 0; i < angles.length; i++) {
      double offset = angles[i] - centre;
      double turns = Math.fma(offset, 1 / TAU, ROUNDER) - ROUNDER;
      result[i] = Math.min(Math.max(Math.fma(turns, -TAU, offset) * scale, -Math.PI), Math.PI);
    }
  }

  @Override
  public void sumSeries(VonMisesSeries series, double[] base, Phasors x, Scores result) {
    for (int i = 0; i < base.length; i++) {
      double twiceCos = x.cos[i] + x.cos[i];
      double value = 0;
      double slope = 0;
      double density = 0;
      double laterValue = 0;
      double laterSlope = 0;
      double laterDensity = 0;
      for (int j = series.terms; j > 0; j -= 2) {
        laterValue = Math.fma(twiceCos, value, series.integral[j] - laterValue);
        laterSlope = Math.fma(twiceCos, slope, series.slope[j] - laterSlope);
        laterDensity = Math.fma(twiceCos, density, series.density[j] - laterDensity);
        value = Math.fma(twiceCos, laterValue, series.integral[j - 1] - value);
        slope = Math.fma(twiceCos, laterSlope, series.slope[j - 1] - slope);
        density = Math.fma(twiceCos, laterDensity, series.density[j - 1] - density);
      }
      double sin = x.sin[i] * series.factor;
      result.value[i] = Math.fma(value, sin, base[i]);
      result.slope[i] = (slope - value * series.drift) * sin;
      result.density[i] = (density * x.cos[i] - laterDensity + series.density[0]) * series.factor;
    }
  }

  @Override
  public double dot(double[] a, double[] b) {
    for (int lane = 0; lane < STRIDE; lane++) {
      double sum = 0;
      for (int i = lane; i < a.length; i += STRIDE) {
        double left = a[i];
        double right = b[i];
        sum = Math.fma(left, right, sum);
      }
      running[lane] = sum;
    }
    return total(0);
  }

  @Override
  public void covariances(Phasors x, Phasors y, double[] means, double[] weights, double[] result) {
    for (int lane = 0; lane < STRIDE; lane++) {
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
      for (int i = lane; i < weights.length; i += STRIDE) {
        double weight = weights[i];
        double xc = (x.cos[i] - means[0]) * weight;
        double xs = (x.sin[i] - means[1]) * weight;
        double yc = (y.cos[i] - means[2]) * weight;
        double ys = (y.sin[i] - means[3]) * weight;
        xcXc = Math.fma(xc, xc, xcXc);
        xcXs = Math.fma(xc, xs, xcXs);
        xcYc = Math.fma(xc, yc, xcYc);
        xcYs = Math.fma(xc, ys, xcYs);
        xsXs = Math.fma(xs, xs, xsXs);
        xsYc = Math.fma(xs, yc, xsYc);
        xsYs = Math.fma(xs, ys, xsYs);
        ycYc = Math.fma(yc, yc, ycYc);
        ycYs = Math.fma(yc, ys, ycYs);
        ysYs = Math.fma(ys, ys, ysYs);
      }
      running[lane] = xcXc;
      running[STRIDE + lane] = xcXs;
      running[2 * STRIDE + lane] = xcYc;
      running[3 * STRIDE + lane] = xcYs;
      running[4 * STRIDE + lane] = xsXs;
      running[5 * STRIDE + lane] = xsYc;
      running[6 * STRIDE + lane] = xsYs;
      running[7 * STRIDE + lane] = ycYc;
      running[8 * STRIDE + lane] = ycYs;
      running[9 * STRIDE + lane] = ysYs;
    }
    totals(10, result);
  }

  @Override
  public void marginSums(Phasors phi, Scores scores, Phasors deviations, double[] result) {
    for (int lane = 0; lane < STRIDE; lane++) {
      double sumSa = 0;
      double sumSf = 0;
      double sumSfSin = 0;
      double sumSfCos = 0;
      double sumCa = 0;
      double sumCf = 0;
      double sumCaa = 0;
      double sumCaf = 0;
      double sumCff = 0;
      for (int i = lane; i < phi.cos.length; i += STRIDE) {
        double c = phi.cos[i];
        double s = phi.sin[i];
        double a = scores.slope[i];
        double f = scores.density[i];
        double cos = deviations.cos[i];
        double sin = deviations.sin[i];
        double sf = s * f;
        double ca = c * a;
        double cf = c * f;
        sumSa = Math.fma(s, a, sumSa);
        sumSf = Math.fma(s, f, sumSf);
        sumSfSin = Math.fma(sf, sin, sumSfSin);
        sumSfCos = Math.fma(sf, cos, sumSfCos);
        sumCa = Math.fma(c, a, sumCa);
        sumCf = Math.fma(c, f, sumCf);
        sumCaa = Math.fma(ca, a, sumCaa);
        sumCaf = Math.fma(ca, f, sumCaf);
        sumCff = Math.fma(cf, f, sumCff);
      }
      running[lane] = sumSa;
      running[STRIDE + lane] = sumSf;
      running[2 * STRIDE + lane] = sumSfSin;
      running[3 * STRIDE + lane] = sumSfCos;
      running[4 * STRIDE + lane] = sumCa;
      running[5 * STRIDE + lane] = sumCf;
      running[6 * STRIDE + lane] = sumCaa;
      running[7 * STRIDE + lane] = sumCaf;
      running[8 * STRIDE + lane] = sumCff;
    }
    totals(9, result);
  }

  @Override
  public void crossSums(
      double[] w, double[] a1, double[] b1, double[] a2, double[] b2, double[] result) {
    for (int lane = 0; lane < STRIDE; lane++) {
      double sumAa = 0;
      double sumAb = 0;
      double sumBa = 0;
      double sumBb = 0;
      for (int i = lane; i < w.length; i += STRIDE) {
        double weight = w[i];
        double leftA = a1[i] * weight;
        double leftB = b1[i] * weight;
        double rightA = a2[i];
        double rightB = b2[i];
        sumAa = Math.fma(leftA, rightA, sumAa);
        sumAb = Math.fma(leftA, rightB, sumAb);
        sumBa = Math.fma(leftB, rightA, sumBa);
        sumBb = Math.fma(leftB, rightB, sumBb);
      }
      running[lane] = sumAa;
      running[STRIDE + lane] = sumAb;
      running[2 * STRIDE + lane] = sumBa;
      running[3 * STRIDE + lane] = sumBb;
    }
    totals(4, result);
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
  public int countingLimit() {
    return 96;
  }
}
