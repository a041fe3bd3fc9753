package org.circpower.jobs.report.fit;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Point;
import org.circpower.jobs.tables.Factors;

/** The probability contours of a model at given parameters, one panel for each cell. */
public final class ContourFigure {
  private static final int MOST_PANELS = 36;

  /** Contours that span more than this are shown on the whole circle from 0, as in the papers. */
  private static final double CLOSE_VIEW = Math.PI / 2;

  private ContourFigure() {}

  public static Figure of(Model model, List<Cell> cells) {
    if (cells.size() > MOST_PANELS) {
      throw new BadInputException(
          "--set gives " + cells.size() + " panels, and a figure holds at most " + MOST_PANELS);
    }
    List<ContourMap> maps =
        cells.stream().map(cell -> new ContourMap(model.density(cell))).toList();
    Plane plane = plane(model, maps.stream().flatMap(map -> map.points().stream()).toList());
    Factors factors = new Factors(model.parameters(), cells);
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Text flat = maps.get(i).points().isEmpty() ? Text.of("uniform: no contours") : Text.EMPTY;
      Text title =
          Text.join("; ", List.of(Factors.describe(cells.get(i), factors.varying()), flat));
      Panel panel = plane.panel(cells.size() == 1 ? Panel.Shape.LARGE : Panel.Shape.SQUARE, title);
      maps.get(i).draw(plane, panel);
      panels.add(panel);
    }
    Text fixed = Factors.describe(cells.get(0), factors.fixed());
    Text caption =
        Text.of(
            "Contours of the ",
            model.id(),
            " model",
            fixed.between(" at ", ""),
            ". ",
            ContourMap.MEANING);
    return new Figure(caption, ContourMap.legend(), panels);
  }

  private static Plane plane(Model model, List<Point> points) {
    double[] xs = points.stream().mapToDouble(Point::x).toArray();
    double[] ys = points.stream().mapToDouble(Point::y).toArray();
    if (model.design().isAngle(1)) {
      return new Plane(angleAxis("theta1", xs), angleAxis("theta2", ys), true);
    }
    Axis vertical = new Variable(Symbols.of("x"), ys, "", 0).axisFor(ys);
    return new Plane(angleAxis("theta", xs), vertical, false);
  }

  private static Axis angleAxis(String name, double[] angles) {
    Arc close = Arc.holding(angles);
    Arc arc = close.to() - close.from() < CLOSE_VIEW ? close : Arc.CIRCLE;
    return new Variable(Symbols.of(name), angles, "radians", Angles.TAU).axis(arc.from(), arc.to());
  }
}
