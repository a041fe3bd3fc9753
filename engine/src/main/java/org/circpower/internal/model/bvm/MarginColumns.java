package org.circpower.internal.model.bvm;

import java.util.Arrays;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.LaneValues;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.numerics.Scores;
import org.circpower.internal.numerics.VonMisesSeries;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.statistics.Moments;
import org.jspecify.annotations.Nullable;

/**
 * One side of the samples in a {@link ProfileEvaluator}'s lanes, and their uniform scores. Row n
 * belongs to the angle 0, from which F is measured.
 */
final class MarginColumns {
  final Scores scores;

  /** The phasors of each angle less its sample's mean direction. */
  Phasors phasors;

  private final int side;
  private final LaneGroup shape;
  private double[] angles;
  private final Loops loops = Loops.create();
  private final VonMisesSeries series;
  private final LaneValues turn;
  private final LaneValues window;
  private final boolean[] windowed;

  /** The samples that were loaded since the last evaluation, by lane. */
  private final @Nullable Moments[] arriving;

  private @Nullable Zoomed zoomed;

  /** Columns that only a concentrated margin needs. */
  private static final class Zoomed {
    final double[] angles;
    final Phasors phasors;

    Zoomed(int entries) {
      angles = Columns.zeros(entries);
      phasors = new Phasors(entries);
    }
  }

  /** For samples of this one's shape. One that is spread over the lanes is read in place. */
  MarginColumns(Moments first, int side) {
    this.side = side;
    shape = first.group();
    angles = isInPlace() ? shape.column(side) : Columns.zeros(shape.entries());
    phasors = isInPlace() ? first.phasors(side) : new Phasors(shape.entries());
    scores = new Scores(shape.entries());
    series = new VonMisesSeries(shape.capacity());
    turn = shape.newValues(2);
    window = shape.newValues(2);
    windowed = new boolean[shape.capacity()];
    arriving = new Moments[shape.capacity()];
  }

  void load(int lane, Moments from) {

    if (isInPlace()) {
      angles = from.group().column(side);
      phasors = from.phasors(side);
    } else {
      arriving[lane] = from;
    }
  }

  void set(int lane, MarginLikelihood margin) {
    double kappa = margin.point.kappa;
    series.setConcentration(lane, kappa);
    windowed[lane] = VonMisesSeries.isWindowed(kappa);
    turn.set(0, lane, windowed[lane] ? 1 : margin.turnCos);
    turn.set(1, lane, windowed[lane] ? 0 : margin.turnSin);
    if (windowed[lane]) {
      window.set(0, lane, margin.point.mu());
      window.set(1, lane, VonMisesSeries.scale(kappa));
    }
  }

  /** Gives an unused lane the κ that is quickest to evaluate. */
  void idle(int lane) {
    series.setConcentration(lane, 0);
    windowed[lane] = false;
  }

  void computeScores() {
    copyArrivals();
    series.expand(loops);
    boolean anyWindowed = false;
    for (boolean one : windowed) {
      anyWindowed |= one;
    }
    if (anyWindowed) {
      Zoomed x = zoom();
      loops.sumSeries(series, x.angles, x.phasors, turn, scores);
    } else {
      loops.sumSeries(series, angles, phasors, turn, scores);
    }
  }

  /** A(κ). */
  double ratio(int lane) {
    return series.ratio(lane);
  }

  /**
   * Copying one lane touches every cache line of a column, so all lanes of a column are copied
   * before the next column.
   */
  private void copyArrivals() {
    for (int column = 0; column < 3; column++) {
      for (int lane = 0; lane < arriving.length; lane++) {
        Moments from = arriving[lane];
        if (from != null) {
          Columns.copyLane(
              pick(column, from.group().column(side), from.phasors(side)),
              from.sample(),
              pick(column, angles, phasors),
              lane);
        }
      }
    }
    Arrays.fill(arriving, null);
  }

  private static double[] pick(int column, double[] angles, Phasors phasors) {
    return column == 0 ? angles : column == 1 ? phasors.cos : phasors.sin;
  }

  private Zoomed zoom() {
    if (zoomed == null) {
      zoomed = new Zoomed(shape.entries());
    }
    loops.zoom(angles, window, zoomed.angles);
    loops.cosSin(zoomed.angles, zoomed.phasors);
    for (int lane = 0; lane < windowed.length; lane++) {
      if (!windowed[lane]) {
        Columns.copyLane(angles, lane, zoomed.angles, lane);
        Columns.copyLane(phasors.cos, lane, zoomed.phasors.cos, lane);
        Columns.copyLane(phasors.sin, lane, zoomed.phasors.sin, lane);
      }
    }
    return zoomed;
  }

  private boolean isInPlace() {
    return shape.capacity() == 1;
  }
}
