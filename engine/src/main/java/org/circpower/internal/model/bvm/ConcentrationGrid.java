package org.circpower.internal.model.bvm;

import static org.circpower.internal.numerics.Columns.LANES;

import java.util.Arrays;
import org.circpower.internal.numerics.GridLoops;
import org.circpower.internal.numerics.NodeGrid;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.numerics.ScoreTable;
import org.circpower.internal.numerics.VonMisesLikelihood;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.statistics.Moments;

/**
 * The Case 2 profile, roughly, on a grid of (κ₁, κ₂), which shows where a small sample has further
 * local maxima. The grid is even in asinh κ, in which the information is nearly constant. Since
 * cos(α − β) separates, each margin is looked up once for a whole row or column. A node's height is
 * exp(2 · profile), relative to the independent fit, because that needs no logarithm.
 */
final class ConcentrationGrid {
  /** A node this far below the best maximum, in total log-likelihood, is still worth a search. */
  private static final double PROMISING = 2;

  /**
   * How far a node's log-likelihood per observation can be below a maximum that lies half a grid
   * step away.
   */
  private static final double COARSENESS = 0.05;

  /**
   * Where the best maximum gains less than this in total, nodes that gain less are left out. They
   * only lead back to the margins' own fit, and would hide a maximum beside it.
   */
  private static final double SLIGHT = 0.1;

  /** Below this size the profile has narrow ridges, with maxima close together. */
  static final int TINY_SAMPLE = 8;

  private final int n;
  private final int side;
  private final double slightMeanCos;

  /**
   * How many nodes the grid extends from a margin's own fit. At that distance, the margin's total
   * log-likelihood has fallen by about 12.
   */
  private final double reach;

  private final GridLoops loops = GridLoops.create();
  private final ScoreTable table;
  private final NodeGrid grid;
  private final Axis rows;
  private final Axis columns;
  private int row;
  private int column;

  ConcentrationGrid(int n, MarginPoint first, MarginPoint second, Binding binding) {
    this.n = n;
    slightMeanCos = Math.sqrt(SLIGHT / n);
    double step = n < TINY_SAMPLE ? 0.17 : n < 12 ? 0.3 : 0.25;
    side = n < TINY_SAMPLE ? ScoreTable.MAX_SIDE : 2 * LANES;
    reach = Math.max(2, Math.min(Math.sqrt(48.0 / n) / step, (side - 1) / 2.0));
    table = ScoreTable.of(step);
    grid = new NodeGrid(side);
    rows = new Axis(0, first.mu(), 1, binding.mean(), grid.rowWeights);
    columns = new Axis(1, second.mu(), binding.q(), 0, grid.columnWeights);
  }

  /**
   * Finds the peaks around the margins' own fit, leaving out those with κ₁₂ = 0.
   *
   * @param gain what the best maximum so far adds to that fit, per observation
   */
  void scan(Moments sample, MarginPoint first, MarginPoint second, double gain) {
    rows.lookUp(sample, first);
    columns.lookUp(sample, second);
    grid.reset(rows.count, columns.count);
    for (int i = 0; i < rows.count; i += LANES) {
      for (int j = 0; j < columns.count; j += LANES) {
        loops.sumCosines(rows.phasors[i / LANES], columns.phasors[j / LANES], grid, i, j);
      }
    }
    loops.weigh(grid, n, gain * n < SLIGHT ? slightMeanCos : 0);
    loops.markPeaks(grid, height(gain - Math.max(PROMISING / n, COARSENESS)));
    row = -1;
    column = columns.count;
  }

  /** Goes to the next node that none of its four neighbours exceeds, if there is one. */
  boolean nextPeak() {
    while (true) {
      while (++column < columns.count) {
        if (grid.isPeak(row, column)) {
          return true;
        }
      }
      do {
        if (++row >= rows.count) {
          return false;
        }
      } while (!grid.hasPeak(row));
      column = -1;
    }
  }

  /** Whether the peak is a corner of the square that holds this point. */
  boolean peakAdjoins(double kappa1, double kappa2) {
    return rows.adjoins(row, kappa1) && columns.adjoins(column, kappa2);
  }

  double firstKappa() {
    return table.kappa(rows.lowest + row);
  }

  double secondKappa() {
    return table.kappa(columns.lowest + column);
  }

  /** Approximates exp(2x). It is too small for x > 0, and within 1% for x between −1 and 1. */
  private static double height(double x) {
    double y = x / 8;
    double root = 1 / (1 - y + y * y / 2);
    double square = root * root;
    double fourth = square * square;
    double eighth = fourth * fourth;
    return eighth * eighth;
  }

  /** One margin at each of its nodes: the phasors of sign · 2πF(θ) − shift, and its likelihood. */
  private final class Axis {
    private final int margin;
    private final double mean;
    private final int sign;
    private final double shiftCos;
    private final double shiftSin;
    private final double[] weights;
    private final ScoreTable.Rows deviations = table.new Rows(n);
    private final Phasors[] phasors = new Phasors[side / LANES];
    private int lowest;
    private int count;

    Axis(int margin, double mean, int sign, double shift, double[] weights) {
      this.margin = margin;
      this.mean = mean;
      this.sign = sign;
      this.weights = weights;
      shiftCos = StrictMath.cos(shift);
      shiftSin = StrictMath.sin(shift);
      Arrays.setAll(phasors, block -> new Phasors(n * LANES));
    }

    void lookUp(Moments sample, MarginPoint own) {
      double centre = table.position(own.kappa);
      lowest = Math.max(0, (int) (centre - reach + 0.5));
      count = Math.min(side, (int) (centre + reach + 1.5) - lowest);
      LaneGroup group = sample.group();
      double[] angles = group.column(margin);
      deviations.startAt(lowest);
      for (int i = 0; i <= n; i++) {
        deviations.set(i, sign * (angles[group.at(i, sample.sample())] - mean));
      }
      for (int node = 0; node < count; node += LANES) {
        loops.lookUp(deviations, node, shiftCos, shiftSin, phasors[node / LANES]);
      }
      double versine = own.meanVersine(sample, margin);
      double highest = VonMisesLikelihood.at(own.kappa, versine);
      for (int node = 0; node < count; node++) {
        double kappa = table.kappa(lowest + node);
        weights[node] = height(-kappa * versine - table.logScaledI0(lowest + node) - highest);
      }
      Arrays.fill(weights, count, side, 0);
    }

    boolean adjoins(int node, double kappa) {
      int at = lowest + node;
      return (at == 0 || kappa > table.kappa(at - 1)) && kappa < table.kappa(at + 1);
    }
  }
}
