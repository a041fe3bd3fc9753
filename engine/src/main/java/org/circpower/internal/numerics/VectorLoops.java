package org.circpower.internal.numerics;

import static org.circpower.internal.numerics.Angles.TAU;
import static org.circpower.internal.numerics.Angles.TAU_TAIL;
import static org.circpower.internal.numerics.Columns.STRIDE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API. No vector is passed to a method of ours: where the compiler declines
 * to inline one, the vector is allocated on the heap.
 */
final class VectorLoops extends Loops {
  private static final VectorSpecies<Double> DOUBLES =
      DoubleVector.SPECIES_PREFERRED.length() > STRIDE
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);
  private static final int WIDTH = DOUBLES.length();

  @Override
  public void cosSin(double[] angles, Phasors result) {
    for (int i = 0; i < angles.length; i += WIDTH) {
      DoubleVector angle = DoubleVector.fromArray(DOUBLES, angles, i);
      DoubleVector turns = angle.fma(1 / TAU, ROUNDER).sub(ROUNDER);
      DoubleVector reduced = turns.fma(DoubleVector.broadcast(DOUBLES, -TAU), angle);
      DoubleVector half = turns.fma(DoubleVector.broadcast(DOUBLES, -TAU_TAIL), reduced).mul(0.5);
      DoubleVector square = half.mul(half);
      DoubleVector cos = DoubleVector.broadcast(DOUBLES, COS_TAYLOR[TAYLOR_TERMS - 1]);
      DoubleVector sin = DoubleVector.broadcast(DOUBLES, SIN_TAYLOR[TAYLOR_TERMS - 1]);
      for (int k = TAYLOR_TERMS - 2; k >= 0; k--) {
        cos = cos.fma(square, DoubleVector.broadcast(DOUBLES, COS_TAYLOR[k]));
        sin = sin.fma(square, DoubleVector.broadcast(DOUBLES, SIN_TAYLOR[k]));
      }
      sin = sin.mul(half);
      sin.mul(-2).fma(sin, DoubleVector.broadcast(DOUBLES, 1.0)).intoArray(result.cos, i);
      sin.add(sin).mul(cos).intoArray(result.sin, i);
    }
  }

  @Override
  public void rotate(Phasors phasors, double cos, double sin, double[] weights, Phasors result) {
    for (int i = 0; i < weights.length; i += WIDTH) {
      DoubleVector weight = DoubleVector.fromArray(DOUBLES, weights, i);
      DoubleVector c = DoubleVector.fromArray(DOUBLES, phasors.cos, i).mul(weight);
      DoubleVector s = DoubleVector.fromArray(DOUBLES, phasors.sin, i).mul(weight);
      c.mul(cos).add(s.mul(sin)).intoArray(result.cos, i);
      s.mul(cos).sub(c.mul(sin)).intoArray(result.sin, i);
    }
  }

  @Override
  public void combine(double a, double[] x, double b, double[] y, double shift, double[] result) {
    for (int i = 0; i < x.length; i += WIDTH) {
      DoubleVector ax = DoubleVector.fromArray(DOUBLES, x, i).mul(a);
      ax.add(DoubleVector.fromArray(DOUBLES, y, i).mul(b)).add(shift).intoArray(result, i);
    }
  }

  @Override
  public void wrap(double[] values, double shift, double period) {
    double inverse = 1 / period;
    double top = Math.nextDown(period);
    for (int i = 0; i < values.length; i += WIDTH) {
      DoubleVector value = DoubleVector.fromArray(DOUBLES, values, i).add(shift);
      DoubleVector turns = value.fma(inverse, -0.5).add(ROUNDER).sub(ROUNDER);
      turns.fma(value.broadcast(-period), value).abs().min(top).intoArray(values, i);
    }
  }

  @Override
  public void zoom(double[] angles, double centre, double scale, double[] result) {
    for (int i = 0; i < angles.length; i += WIDTH) {
      DoubleVector offset = DoubleVector.fromArray(DOUBLES, angles, i).sub(centre);
      DoubleVector turns = offset.fma(1 / TAU, ROUNDER).sub(ROUNDER);
      DoubleVector zoomed = turns.fma(DoubleVector.broadcast(DOUBLES, -TAU), offset).mul(scale);
      zoomed.max(-Math.PI).min(Math.PI).intoArray(result, i);
    }
  }

  @Override
  public void sumSeries(VonMisesSeries series, double[] base, Phasors x, Scores result) {
    for (int i = 0; i < base.length; i += WIDTH) {
      DoubleVector cos = DoubleVector.fromArray(DOUBLES, x.cos, i);
      DoubleVector twiceCos = cos.add(cos);
      DoubleVector value = DoubleVector.zero(DOUBLES);
      DoubleVector slope = value;
      DoubleVector density = value;
      DoubleVector laterValue = value;
      DoubleVector laterSlope = value;
      DoubleVector laterDensity = value;
      for (int j = series.terms; j > 0; j -= 2) {
        laterValue = twiceCos.fma(value, cos.broadcast(series.integral[j]).sub(laterValue));
        laterSlope = twiceCos.fma(slope, cos.broadcast(series.slope[j]).sub(laterSlope));
        laterDensity = twiceCos.fma(density, cos.broadcast(series.density[j]).sub(laterDensity));
        value = twiceCos.fma(laterValue, cos.broadcast(series.integral[j - 1]).sub(value));
        slope = twiceCos.fma(laterSlope, cos.broadcast(series.slope[j - 1]).sub(slope));
        density = twiceCos.fma(laterDensity, cos.broadcast(series.density[j - 1]).sub(density));
      }
      DoubleVector sin = DoubleVector.fromArray(DOUBLES, x.sin, i).mul(series.factor);
      value.fma(sin, DoubleVector.fromArray(DOUBLES, base, i)).intoArray(result.value, i);
      slope.sub(value.mul(series.drift)).mul(sin).intoArray(result.slope, i);
      DoubleVector sum = density.mul(cos).sub(laterDensity).add(series.density[0]);
      sum.mul(series.factor).intoArray(result.density, i);
    }
  }

  @Override
  public double dot(double[] a, double[] b) {
    for (int lane = 0; lane < STRIDE; lane += WIDTH) {
      DoubleVector sum = DoubleVector.zero(DOUBLES);
      for (int i = lane; i < a.length; i += STRIDE) {
        DoubleVector left = DoubleVector.fromArray(DOUBLES, a, i);
        DoubleVector right = DoubleVector.fromArray(DOUBLES, b, i);
        sum = left.fma(right, sum);
      }
      sum.intoArray(running, lane);
    }
    return total(0);
  }

  @Override
  public void covariances(Phasors x, Phasors y, double[] means, double[] weights, double[] result) {
    for (int lane = 0; lane < STRIDE; lane += WIDTH) {
      DoubleVector xcXc = DoubleVector.zero(DOUBLES);
      DoubleVector xcXs = DoubleVector.zero(DOUBLES);
      DoubleVector xcYc = DoubleVector.zero(DOUBLES);
      DoubleVector xcYs = DoubleVector.zero(DOUBLES);
      DoubleVector xsXs = DoubleVector.zero(DOUBLES);
      DoubleVector xsYc = DoubleVector.zero(DOUBLES);
      DoubleVector xsYs = DoubleVector.zero(DOUBLES);
      DoubleVector ycYc = DoubleVector.zero(DOUBLES);
      DoubleVector ycYs = DoubleVector.zero(DOUBLES);
      DoubleVector ysYs = DoubleVector.zero(DOUBLES);
      for (int i = lane; i < weights.length; i += STRIDE) {
        DoubleVector weight = DoubleVector.fromArray(DOUBLES, weights, i);
        DoubleVector xc = DoubleVector.fromArray(DOUBLES, x.cos, i).sub(means[0]).mul(weight);
        DoubleVector xs = DoubleVector.fromArray(DOUBLES, x.sin, i).sub(means[1]).mul(weight);
        DoubleVector yc = DoubleVector.fromArray(DOUBLES, y.cos, i).sub(means[2]).mul(weight);
        DoubleVector ys = DoubleVector.fromArray(DOUBLES, y.sin, i).sub(means[3]).mul(weight);
        xcXc = xc.fma(xc, xcXc);
        xcXs = xc.fma(xs, xcXs);
        xcYc = xc.fma(yc, xcYc);
        xcYs = xc.fma(ys, xcYs);
        xsXs = xs.fma(xs, xsXs);
        xsYc = xs.fma(yc, xsYc);
        xsYs = xs.fma(ys, xsYs);
        ycYc = yc.fma(yc, ycYc);
        ycYs = yc.fma(ys, ycYs);
        ysYs = ys.fma(ys, ysYs);
      }
      xcXc.intoArray(running, lane);
      xcXs.intoArray(running, STRIDE + lane);
      xcYc.intoArray(running, 2 * STRIDE + lane);
      xcYs.intoArray(running, 3 * STRIDE + lane);
      xsXs.intoArray(running, 4 * STRIDE + lane);
      xsYc.intoArray(running, 5 * STRIDE + lane);
      xsYs.intoArray(running, 6 * STRIDE + lane);
      ycYc.intoArray(running, 7 * STRIDE + lane);
      ycYs.intoArray(running, 8 * STRIDE + lane);
      ysYs.intoArray(running, 9 * STRIDE + lane);
    }
    totals(10, result);
  }

  @Override
  public void marginSums(Phasors phi, Scores scores, Phasors deviations, double[] result) {
    for (int lane = 0; lane < STRIDE; lane += WIDTH) {
      DoubleVector sumSa = DoubleVector.zero(DOUBLES);
      DoubleVector sumSf = DoubleVector.zero(DOUBLES);
      DoubleVector sumSfSin = DoubleVector.zero(DOUBLES);
      DoubleVector sumSfCos = DoubleVector.zero(DOUBLES);
      DoubleVector sumCa = DoubleVector.zero(DOUBLES);
      DoubleVector sumCf = DoubleVector.zero(DOUBLES);
      DoubleVector sumCaa = DoubleVector.zero(DOUBLES);
      DoubleVector sumCaf = DoubleVector.zero(DOUBLES);
      DoubleVector sumCff = DoubleVector.zero(DOUBLES);
      for (int i = lane; i < phi.cos.length; i += STRIDE) {
        DoubleVector c = DoubleVector.fromArray(DOUBLES, phi.cos, i);
        DoubleVector s = DoubleVector.fromArray(DOUBLES, phi.sin, i);
        DoubleVector a = DoubleVector.fromArray(DOUBLES, scores.slope, i);
        DoubleVector f = DoubleVector.fromArray(DOUBLES, scores.density, i);
        DoubleVector cos = DoubleVector.fromArray(DOUBLES, deviations.cos, i);
        DoubleVector sin = DoubleVector.fromArray(DOUBLES, deviations.sin, i);
        DoubleVector sf = s.mul(f);
        DoubleVector ca = c.mul(a);
        DoubleVector cf = c.mul(f);
        sumSa = s.fma(a, sumSa);
        sumSf = s.fma(f, sumSf);
        sumSfSin = sf.fma(sin, sumSfSin);
        sumSfCos = sf.fma(cos, sumSfCos);
        sumCa = c.fma(a, sumCa);
        sumCf = c.fma(f, sumCf);
        sumCaa = ca.fma(a, sumCaa);
        sumCaf = ca.fma(f, sumCaf);
        sumCff = cf.fma(f, sumCff);
      }
      sumSa.intoArray(running, lane);
      sumSf.intoArray(running, STRIDE + lane);
      sumSfSin.intoArray(running, 2 * STRIDE + lane);
      sumSfCos.intoArray(running, 3 * STRIDE + lane);
      sumCa.intoArray(running, 4 * STRIDE + lane);
      sumCf.intoArray(running, 5 * STRIDE + lane);
      sumCaa.intoArray(running, 6 * STRIDE + lane);
      sumCaf.intoArray(running, 7 * STRIDE + lane);
      sumCff.intoArray(running, 8 * STRIDE + lane);
    }
    totals(9, result);
  }

  @Override
  public void crossSums(
      double[] w, double[] a1, double[] b1, double[] a2, double[] b2, double[] result) {
    for (int lane = 0; lane < STRIDE; lane += WIDTH) {
      DoubleVector sumAa = DoubleVector.zero(DOUBLES);
      DoubleVector sumAb = DoubleVector.zero(DOUBLES);
      DoubleVector sumBa = DoubleVector.zero(DOUBLES);
      DoubleVector sumBb = DoubleVector.zero(DOUBLES);
      for (int i = lane; i < w.length; i += STRIDE) {
        DoubleVector weight = DoubleVector.fromArray(DOUBLES, w, i);
        DoubleVector leftA = DoubleVector.fromArray(DOUBLES, a1, i).mul(weight);
        DoubleVector leftB = DoubleVector.fromArray(DOUBLES, b1, i).mul(weight);
        DoubleVector rightA = DoubleVector.fromArray(DOUBLES, a2, i);
        DoubleVector rightB = DoubleVector.fromArray(DOUBLES, b2, i);
        sumAa = leftA.fma(rightA, sumAa);
        sumAb = leftA.fma(rightB, sumAb);
        sumBa = leftB.fma(rightA, sumBa);
        sumBb = leftB.fma(rightB, sumBb);
      }
      sumAa.intoArray(running, lane);
      sumAb.intoArray(running, STRIDE + lane);
      sumBa.intoArray(running, 2 * STRIDE + lane);
      sumBb.intoArray(running, 3 * STRIDE + lane);
    }
    totals(4, result);
  }

  @Override
  public void countSmaller(int[] keys, int n, int[] result) {
    for (int i = 0; i < n; i += INTS.length()) {
      IntVector own = IntVector.fromArray(INTS, keys, i);
      IntVector count = IntVector.zero(INTS);
      for (int j = 0; j < n; j++) {
        IntVector gap = IntVector.broadcast(INTS, keys[j]).sub(own);
        count = gap.lanewise(VectorOperators.LSHR, 31).add(count);
      }
      // JDK 17 may not know the class of a loop-carried vector, and then boxes it to make a call.
      IntVector.zero(INTS).add(count).intoArray(result, i);
    }
  }

  @Override
  public int countingLimit() {
    return 24 * INTS.length();
  }
}
