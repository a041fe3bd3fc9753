package org.circpower.internal.numerics;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.circpower.internal.numerics.Angles.TAU;
import static org.circpower.internal.numerics.Angles.TAU_TAIL;
import static org.circpower.internal.numerics.Columns.LANES;
import static org.circpower.internal.numerics.VonMisesQuantiles.FLOOR_BITS;
import static org.circpower.internal.numerics.VonMisesQuantiles.SEGMENT_SHIFT;
import static org.circpower.internal.numerics.VonMisesSeries.DENSITY;
import static org.circpower.internal.numerics.VonMisesSeries.DRIFT;
import static org.circpower.internal.numerics.VonMisesSeries.FACTOR;
import static org.circpower.internal.numerics.VonMisesSeries.KAPPA;
import static org.circpower.internal.numerics.VonMisesSeries.SLOPE;
import static org.circpower.internal.numerics.VonMisesSeries.TERM;
import static org.circpower.internal.numerics.VonMisesSeries.TOP;
import static org.circpower.internal.numerics.VonMisesSeries.TWO_OVER;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API. No vector is passed to a method of ours: where the compiler declines
 * to inline one, the vector is allocated on the heap.
 */
final class VectorLoops extends Loops {
  static final VectorSpecies<Double> DOUBLES =
      DoubleVector.SPECIES_PREFERRED.length() > LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);
  static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
  static final int WIDTH = DOUBLES.length();

  /** The exponents that make the top 52 bits of a random word, and the next one, into doubles. */
  private static final long HIGH_EXPONENT = Double.doubleToLongBits(1);

  private static final long LOW_EXPONENT = Double.doubleToLongBits(0x1p-12);

  /** The entries that {@link #invert} takes at a time. */
  private static final int RUN = 64 * LANES;

  private final long[] states = new long[4 * LANES];
  private long[] segments = {};
  private double[] tails = {};

  @Override
  public void uniformPairs(
      ReplicateRandom streams, long firstIndex, double[] earlier, double[] later) {
    for (int lane = 0; lane < LANES; lane++) {
      streams.startReplicate(firstIndex + lane);
      streams.copyState(states, lane, LANES);
    }
    int draws = 2 * (earlier.length / LANES - 1);
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      LongVector increment = LongVector.fromArray(LONGS, states, lane);
      LongVector congruential = LongVector.fromArray(LONGS, states, LANES + lane);
      LongVector x0 = LongVector.fromArray(LONGS, states, 2 * LANES + lane);
      LongVector x1 = LongVector.fromArray(LONGS, states, 3 * LANES + lane);
      LongVector multiplier = LongVector.broadcast(LONGS, ReplicateRandom.MULTIPLIER);
      LongVector zero = LongVector.zero(LONGS);
      for (int draw = 0; draw < draws; draw++) {
        LongVector word = zero.or(x0);
        LongVector crossed = word.lanewise(XOR, x1);
        LongVector z = word.add(congruential);
        z = z.lanewise(XOR, z.lanewise(LSHR, 32)).mul(ReplicateRandom.MIXER);
        z = z.lanewise(XOR, z.lanewise(LSHR, 32)).mul(ReplicateRandom.MIXER);
        z = z.lanewise(XOR, z.lanewise(LSHR, 32));
        // Few processors convert a long to a double in a vector. Both of these sums are exact.
        DoubleVector high = z.lanewise(LSHR, 12).or(HIGH_EXPONENT).reinterpretAsDoubles();
        DoubleVector low = z.and(1L << 11).or(LOW_EXPONENT).reinterpretAsDoubles();
        high.sub(1 + 0x1p-12)
            .add(low)
            .intoArray((draw & 1) == 0 ? earlier : later, (draw >> 1) * LANES + lane);
        congruential = multiplier.mul(congruential).add(increment);
        LongVector rotated = word.lanewise(LSHL, 24).or(word.lanewise(LSHR, 40));
        x0 = rotated.lanewise(XOR, crossed.lanewise(XOR, crossed.lanewise(LSHL, 16)));
        x1 = crossed.lanewise(LSHL, 37).or(crossed.lanewise(LSHR, 27));
      }
    }
  }

  /** Only the table is read an entry at a time, which is quicker than a vector's gather. */
  @Override
  public void invert(VonMisesQuantiles quantiles, double[] levels) {
    if (tails.length == 0) {
      tails = new double[RUN];
      segments = new long[RUN];
    }
    for (int start = 0; start < levels.length; start += RUN) {
      int length = Math.min(RUN, levels.length - start);
      findSegments(levels, start, length);
      quantiles.inSegments(segments, tails, length);
      restoreSigns(levels, start, length);
    }
  }

  private void findSegments(double[] levels, int start, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      DoubleVector size = fromArray(DOUBLES, levels, start + i).sub(0.5).abs();
      LongVector bits = DoubleVector.broadcast(DOUBLES, 0.5).sub(size).reinterpretAsLongs();
      LongVector excess = bits.sub(FLOOR_BITS);
      LongVector held = excess.and(excess.lanewise(LSHR, 63).sub(1));
      held.lanewise(LSHR, SEGMENT_SHIFT).intoArray(segments, i);
      held.add(FLOOR_BITS).reinterpretAsDoubles().intoArray(tails, i);
    }
  }

  private void restoreSigns(double[] levels, int start, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      LongVector sign =
          fromArray(DOUBLES, levels, start + i).sub(0.5).reinterpretAsLongs().and(Long.MIN_VALUE);
      fromArray(DOUBLES, tails, i)
          .abs()
          .reinterpretAsLongs()
          .or(sign)
          .reinterpretAsDoubles()
          .intoArray(levels, start + i);
    }
  }

  @Override
  public void cosSin(double[] angles, Phasors result) {
    for (int i = 0; i < angles.length; i += WIDTH) {
      DoubleVector angle = fromArray(DOUBLES, angles, i);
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
  public void rotate(Phasors phasors, LaneValues turn, Phasors result) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      DoubleVector cos = fromArray(DOUBLES, turn.lanes, lane);
      DoubleVector sin = fromArray(DOUBLES, turn.lanes, LANES + lane);
      for (int i = lane; i < result.cos.length; i += LANES) {
        DoubleVector c = fromArray(DOUBLES, phasors.cos, i);
        DoubleVector s = fromArray(DOUBLES, phasors.sin, i);
        c.mul(cos).add(s.mul(sin)).intoArray(result.cos, i);
        s.mul(cos).sub(c.mul(sin)).intoArray(result.sin, i);
      }
    }
  }

  @Override
  public void addAngles(Phasors a, Phasors b, Phasors result) {
    for (int i = 0; i < result.cos.length; i += WIDTH) {
      DoubleVector ac = fromArray(DOUBLES, a.cos, i);
      DoubleVector as = fromArray(DOUBLES, a.sin, i);
      DoubleVector bc = fromArray(DOUBLES, b.cos, i);
      DoubleVector bs = fromArray(DOUBLES, b.sin, i);
      ac.add(bc).add(ac.mul(bc).sub(as.mul(bs))).intoArray(result.cos, i);
      as.add(bs).add(ac.mul(bs).add(as.mul(bc))).intoArray(result.sin, i);
    }
  }

  @Override
  public void combine(double a, double[] x, double b, double[] y, double shift, double[] result) {
    for (int i = 0; i < x.length; i += WIDTH) {
      DoubleVector ax = fromArray(DOUBLES, x, i).mul(a);
      ax.add(fromArray(DOUBLES, y, i).mul(b)).add(shift).intoArray(result, i);
    }
  }

  @Override
  public void wrap(double[] values, double shift, double period) {
    double inverse = 1 / period;
    double top = Math.nextDown(period);
    for (int i = 0; i < values.length; i += WIDTH) {
      DoubleVector value = fromArray(DOUBLES, values, i).add(shift);
      DoubleVector turns = value.fma(inverse, -0.5).add(ROUNDER).sub(ROUNDER);
      turns.fma(value.broadcast(-period), value).abs().min(top).intoArray(values, i);
    }
  }

  @Override
  public void zoom(double[] angles, LaneValues window, double[] result) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      DoubleVector centre = fromArray(DOUBLES, window.lanes, lane);
      DoubleVector scale = fromArray(DOUBLES, window.lanes, LANES + lane);
      for (int i = lane; i < angles.length; i += LANES) {
        DoubleVector offset = fromArray(DOUBLES, angles, i).sub(centre);
        DoubleVector turns = offset.mul(1 / TAU).add(ROUNDER).sub(ROUNDER);
        offset.sub(turns.mul(TAU)).mul(scale).max(-Math.PI).min(Math.PI).intoArray(result, i);
      }
    }
  }

  @Override
  void expandOnCircle(VonMisesSeries series) {
    double[] terms = series.terms.lanes;
    double[] constants = series.constants.lanes;
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector step = one.add(one).div(fromArray(DOUBLES, constants, KAPPA + lane));
      DoubleVector top = fromArray(DOUBLES, constants, TOP + lane);
      DoubleVector later = DoubleVector.zero(DOUBLES);
      DoubleVector current = later;
      for (int j = series.mostTerms(lane, WIDTH); j > 0; j--) {
        // A lane stays 0 until its own top, where this starts it at 2.
        DoubleVector nearness = one.sub(top.sub((double) j).abs());
        current = nearness.add(nearness.abs()).add(current);
        DoubleVector earlier = step.mul((double) j).mul(current).add(later);
        int at = j * TERM + lane;
        current.mul(TWO_OVER[j]).intoArray(terms, at);
        earlier.add(later).mul(TWO_OVER[j] / 2).intoArray(terms, at + SLOPE);
        current.add(current).intoArray(terms, at + DENSITY);
        later = current;
        current = earlier;
      }
      DoubleVector factor = one.div(current);
      one.mul(current).intoArray(terms, DENSITY + lane);
      factor.intoArray(constants, FACTOR + lane);
      factor.mul(later).intoArray(constants, DRIFT + lane);
    }
  }

  @Override
  public void sumSeries(
      VonMisesSeries series, double[] base, Phasors x, LaneValues turn, Scores result) {
    double[] terms = series.terms.lanes;
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      int top = series.mostTerms(lane, WIDTH) * TERM + lane;
      DoubleVector factor = fromArray(DOUBLES, series.constants.lanes, FACTOR + lane);
      DoubleVector drift = fromArray(DOUBLES, series.constants.lanes, DRIFT + lane).neg();
      DoubleVector constant = fromArray(DOUBLES, terms, DENSITY + lane);
      DoubleVector turnCos = fromArray(DOUBLES, turn.lanes, lane);
      DoubleVector turnSin = fromArray(DOUBLES, turn.lanes, LANES + lane);
      // Two rows at a time hide the recurrence's latency. An odd last row is done twice.
      for (int i = lane; i < base.length; i += 2 * LANES) {
        int next = Math.min(i + LANES, base.length - LANES + lane);
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector cosA =
            fromArray(DOUBLES, x.cos, i)
                .mul(turnCos)
                .add(fromArray(DOUBLES, x.sin, i).mul(turnSin));
        DoubleVector twiceCosA = cosA.add(cosA);
        DoubleVector valueA = zero;
        DoubleVector slopeA = zero;
        DoubleVector densityA = zero;
        DoubleVector laterValueA = zero;
        DoubleVector laterSlopeA = zero;
        DoubleVector laterDensityA = zero;
        DoubleVector cosB =
            fromArray(DOUBLES, x.cos, next)
                .mul(turnCos)
                .add(fromArray(DOUBLES, x.sin, next).mul(turnSin));
        DoubleVector twiceCosB = cosB.add(cosB);
        DoubleVector valueB = zero;
        DoubleVector slopeB = zero;
        DoubleVector densityB = zero;
        DoubleVector laterValueB = zero;
        DoubleVector laterSlopeB = zero;
        DoubleVector laterDensityB = zero;
        for (int at = top; at > TERM; at -= 2 * TERM) {
          DoubleVector term = fromArray(DOUBLES, terms, at);
          laterValueA = twiceCosA.fma(valueA, term.sub(laterValueA));
          laterValueB = twiceCosB.fma(valueB, term.sub(laterValueB));
          term = fromArray(DOUBLES, terms, at + SLOPE);
          laterSlopeA = twiceCosA.fma(slopeA, term.sub(laterSlopeA));
          laterSlopeB = twiceCosB.fma(slopeB, term.sub(laterSlopeB));
          term = fromArray(DOUBLES, terms, at + DENSITY);
          laterDensityA = twiceCosA.fma(densityA, term.sub(laterDensityA));
          laterDensityB = twiceCosB.fma(densityB, term.sub(laterDensityB));
          term = fromArray(DOUBLES, terms, at - TERM);
          valueA = twiceCosA.fma(laterValueA, term.sub(valueA));
          valueB = twiceCosB.fma(laterValueB, term.sub(valueB));
          term = fromArray(DOUBLES, terms, at - TERM + SLOPE);
          slopeA = twiceCosA.fma(laterSlopeA, term.sub(slopeA));
          slopeB = twiceCosB.fma(laterSlopeB, term.sub(slopeB));
          term = fromArray(DOUBLES, terms, at - TERM + DENSITY);
          densityA = twiceCosA.fma(laterDensityA, term.sub(densityA));
          densityB = twiceCosB.fma(laterDensityB, term.sub(densityB));
        }
        DoubleVector sinA =
            fromArray(DOUBLES, x.sin, i)
                .mul(turnCos)
                .sub(fromArray(DOUBLES, x.cos, i).mul(turnSin))
                .mul(factor);
        sinA.mul(valueA).add(fromArray(DOUBLES, base, i)).intoArray(result.value, i);
        drift.mul(valueA).add(slopeA).mul(sinA).intoArray(result.slope, i);
        cosA.mul(densityA)
            .sub(laterDensityA)
            .add(constant)
            .mul(factor)
            .intoArray(result.density, i);
        DoubleVector sinB =
            fromArray(DOUBLES, x.sin, next)
                .mul(turnCos)
                .sub(fromArray(DOUBLES, x.cos, next).mul(turnSin))
                .mul(factor);
        sinB.mul(valueB).add(fromArray(DOUBLES, base, next)).intoArray(result.value, next);
        drift.mul(valueB).add(slopeB).mul(sinB).intoArray(result.slope, next);
        cosB.mul(densityB)
            .sub(laterDensityB)
            .add(constant)
            .mul(factor)
            .intoArray(result.density, next);
      }
    }
  }

  @Override
  public void dot(double[] a, double[] b, LaneValues result) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      DoubleVector sum = DoubleVector.zero(DOUBLES);
      for (int i = lane; i < a.length; i += LANES) {
        sum = fromArray(DOUBLES, a, i).fma(fromArray(DOUBLES, b, i), sum);
      }
      sum.intoArray(result.lanes, lane);
    }
  }

  @Override
  public void addPhasors(Phasors phasors, double[] weights, LaneValues sums, int row) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      int at = row * LANES + lane;
      DoubleVector cos = fromArray(DOUBLES, sums.lanes, at);
      DoubleVector sin = fromArray(DOUBLES, sums.lanes, at + LANES);
      for (int i = lane; i < weights.length; i += LANES) {
        DoubleVector weight = fromArray(DOUBLES, weights, i);
        cos = fromArray(DOUBLES, phasors.cos, i).mul(weight).add(cos);
        sin = fromArray(DOUBLES, phasors.sin, i).mul(weight).add(sin);
      }
      cos.intoArray(sums.lanes, at);
      sin.intoArray(sums.lanes, at + LANES);
    }
  }

  @Override
  public void covariances(
      Phasors x, Phasors y, LaneValues meanCosines, double[] weights, LaneValues result) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      DoubleVector xMean = fromArray(DOUBLES, meanCosines.lanes, lane);
      DoubleVector yMean = fromArray(DOUBLES, meanCosines.lanes, LANES + lane);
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
      for (int i = lane; i < weights.length; i += LANES) {
        DoubleVector weight = fromArray(DOUBLES, weights, i);
        DoubleVector xc = fromArray(DOUBLES, x.cos, i).sub(xMean).mul(weight);
        DoubleVector xs = fromArray(DOUBLES, x.sin, i).mul(weight);
        DoubleVector yc = fromArray(DOUBLES, y.cos, i).sub(yMean).mul(weight);
        DoubleVector ys = fromArray(DOUBLES, y.sin, i).mul(weight);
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
      xcXc.intoArray(result.lanes, lane);
      xcXs.intoArray(result.lanes, LANES + lane);
      xcYc.intoArray(result.lanes, 2 * LANES + lane);
      xcYs.intoArray(result.lanes, 3 * LANES + lane);
      xsXs.intoArray(result.lanes, 4 * LANES + lane);
      xsYc.intoArray(result.lanes, 5 * LANES + lane);
      xsYs.intoArray(result.lanes, 6 * LANES + lane);
      ycYc.intoArray(result.lanes, 7 * LANES + lane);
      ycYs.intoArray(result.lanes, 8 * LANES + lane);
      ysYs.intoArray(result.lanes, 9 * LANES + lane);
    }
  }

  @Override
  public void marginSums(Phasors phi, Scores scores, Phasors t, LaneValues result) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      DoubleVector sumSa = DoubleVector.zero(DOUBLES);
      DoubleVector sumSf = DoubleVector.zero(DOUBLES);
      DoubleVector sumSfSin = DoubleVector.zero(DOUBLES);
      DoubleVector sumSfCos = DoubleVector.zero(DOUBLES);
      DoubleVector sumCa = DoubleVector.zero(DOUBLES);
      DoubleVector sumCf = DoubleVector.zero(DOUBLES);
      DoubleVector sumCaa = DoubleVector.zero(DOUBLES);
      DoubleVector sumCaf = DoubleVector.zero(DOUBLES);
      DoubleVector sumCff = DoubleVector.zero(DOUBLES);
      for (int i = lane; i < phi.cos.length; i += LANES) {
        DoubleVector c = fromArray(DOUBLES, phi.cos, i);
        DoubleVector s = fromArray(DOUBLES, phi.sin, i);
        DoubleVector a = fromArray(DOUBLES, scores.slope, i);
        DoubleVector f = fromArray(DOUBLES, scores.density, i);
        DoubleVector cos = fromArray(DOUBLES, t.cos, i);
        DoubleVector sin = fromArray(DOUBLES, t.sin, i);
        DoubleVector sf = s.mul(f);
        DoubleVector ca = c.mul(a);
        DoubleVector cf = c.mul(f);
        sumSa = s.mul(a).add(sumSa);
        sumSf = s.mul(f).add(sumSf);
        sumSfSin = sf.mul(sin).add(sumSfSin);
        sumSfCos = sf.mul(cos).add(sumSfCos);
        sumCa = c.mul(a).add(sumCa);
        sumCf = c.mul(f).add(sumCf);
        sumCaa = ca.mul(a).add(sumCaa);
        sumCaf = ca.mul(f).add(sumCaf);
        sumCff = cf.mul(f).add(sumCff);
      }
      sumSa.intoArray(result.lanes, lane);
      sumSf.intoArray(result.lanes, LANES + lane);
      sumSfSin.intoArray(result.lanes, 2 * LANES + lane);
      sumSfCos.intoArray(result.lanes, 3 * LANES + lane);
      sumCa.intoArray(result.lanes, 4 * LANES + lane);
      sumCf.intoArray(result.lanes, 5 * LANES + lane);
      sumCaa.intoArray(result.lanes, 6 * LANES + lane);
      sumCaf.intoArray(result.lanes, 7 * LANES + lane);
      sumCff.intoArray(result.lanes, 8 * LANES + lane);
    }
  }

  @Override
  public void addCrossSums(
      double[] w, double[] a1, double[] b1, double[] a2, double[] b2, LaneValues sums, int row) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      int at = row * LANES + lane;
      DoubleVector sumAa = fromArray(DOUBLES, sums.lanes, at);
      DoubleVector sumAb = fromArray(DOUBLES, sums.lanes, at + LANES);
      DoubleVector sumBa = fromArray(DOUBLES, sums.lanes, at + 2 * LANES);
      DoubleVector sumBb = fromArray(DOUBLES, sums.lanes, at + 3 * LANES);
      for (int i = lane; i < w.length; i += LANES) {
        DoubleVector weight = fromArray(DOUBLES, w, i);
        DoubleVector leftA = fromArray(DOUBLES, a1, i).mul(weight);
        DoubleVector leftB = fromArray(DOUBLES, b1, i).mul(weight);
        DoubleVector rightA = fromArray(DOUBLES, a2, i);
        DoubleVector rightB = fromArray(DOUBLES, b2, i);
        sumAa = leftA.mul(rightA).add(sumAa);
        sumAb = leftA.mul(rightB).add(sumAb);
        sumBa = leftB.mul(rightA).add(sumBa);
        sumBb = leftB.mul(rightB).add(sumBb);
      }
      sumAa.intoArray(sums.lanes, at);
      sumAb.intoArray(sums.lanes, at + LANES);
      sumBa.intoArray(sums.lanes, at + 2 * LANES);
      sumBb.intoArray(sums.lanes, at + 3 * LANES);
    }
  }

  /** Four vectors of keys share each broadcast. */
  @Override
  public void countSmaller(int[] keys, int n, int[] result) {
    int width = INTS.length();
    for (int i = 0; i < n; i += 4 * width) {
      IntVector own0 = IntVector.fromArray(INTS, keys, i);
      IntVector own1 = IntVector.fromArray(INTS, keys, i + width);
      IntVector own2 = IntVector.fromArray(INTS, keys, i + 2 * width);
      IntVector own3 = IntVector.fromArray(INTS, keys, i + 3 * width);
      IntVector count0 = IntVector.zero(INTS);
      IntVector count1 = IntVector.zero(INTS);
      IntVector count2 = IntVector.zero(INTS);
      IntVector count3 = IntVector.zero(INTS);
      for (int j = 0; j < n; j++) {
        IntVector key = IntVector.broadcast(INTS, keys[j]);
        count0 = key.sub(own0).lanewise(LSHR, 31).add(count0);
        count1 = key.sub(own1).lanewise(LSHR, 31).add(count1);
        count2 = key.sub(own2).lanewise(LSHR, 31).add(count2);
        count3 = key.sub(own3).lanewise(LSHR, 31).add(count3);
      }
      // JDK 17 may not know the class of a loop-carried vector, and then boxes it to make a call.
      IntVector zero = IntVector.zero(INTS);
      zero.add(count0).intoArray(result, i);
      zero.add(count1).intoArray(result, i + width);
      zero.add(count2).intoArray(result, i + 2 * width);
      zero.add(count3).intoArray(result, i + 3 * width);
    }
  }

  @Override
  public void countPairs(double[] x, double[] y, PairCounts result) {
    Arrays.fill(result.discordant, 0);
    Arrays.fill(result.ties, 0);
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      for (int row = 0; row < result.n; row++) {
        // JDK 17 boxes a vector that is carried round two loops, so these wait in memory.
        LongVector discordant = LongVector.fromArray(LONGS, result.discordant, lane);
        LongVector ties = LongVector.fromArray(LONGS, result.ties, lane);
        int i = row * LANES + lane;
        DoubleVector xi = fromArray(DOUBLES, x, i);
        DoubleVector yi = fromArray(DOUBLES, y, i);
        LongVector below = LongVector.broadcast(LONGS, result.laterRows(row));
        for (int j = lane; j < i; j += LANES) {
          DoubleVector dx = fromArray(DOUBLES, x, j).sub(xi);
          DoubleVector dy = fromArray(DOUBLES, y, j).sub(yi);
          LongVector product = dx.mul(dy).reinterpretAsLongs();
          LongVector ySmaller = dy.reinterpretAsLongs().lanewise(LSHR, 63).lanewise(LSHL, 32);
          LongVector smaller = dx.reinterpretAsLongs().lanewise(LSHR, 63).or(ySmaller);
          below = smaller.add(below);
          LongVector.fromArray(LONGS, result.ranks, j).sub(smaller).intoArray(result.ranks, j);
          discordant = product.lanewise(LSHR, 63).add(discordant);
          ties = product.lanewise(XOR, product.sub(1)).or(ties);
        }
        LongVector zero = LongVector.zero(LONGS);
        zero.add(below).intoArray(result.ranks, i);
        zero.add(discordant).intoArray(result.discordant, lane);
        zero.add(ties).intoArray(result.ties, lane);
      }
    }
  }

  @Override
  public int pairingLimit() {
    return 8 * WIDTH;
  }

  @Override
  public int countingLimit() {
    return 24 * INTS.length();
  }
}
