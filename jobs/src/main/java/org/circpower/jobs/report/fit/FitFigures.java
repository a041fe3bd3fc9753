package org.circpower.jobs.report.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.distributions.CircularDistribution;
import org.circpower.internal.densities.CentredDistribution;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Figure.LegendKey;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Pen;
import org.circpower.jobs.report.chart.Point;

/** The figures that set a sample against the model fitted to it. */
public final class FitFigures {
  private static final int MOST_DOTS = 3000;
  private static final int CURVE_STEPS = 720;
  private static final int BAND_POINTS = 120;
  private static final Pen CURVE = Pen.series(0).withoutMarker();
  private static final LegendKey OBSERVED = new LegendKey(Text.of("Observed"), Pen.DATA);

  /** Contours get a panel of their own when outliers leave them less of the view than this. */
  private static final double CRAMPED = 0.04;

  private final List<Variable> variables;
  private final String rows;
  private final Variable first;

  /** The first again if there is only one. A fit of one has no curve and no contours. */
  private final Variable second;

  private final FittedDistribution fitted;
  private final Optional<DoubleUnaryOperator> band;
  private final List<Point> dots = new ArrayList<>();

  /**
   * Prepares the figures of one or two variables.
   *
   * @param rows what the rows are called: "pairs"
   * @param band how far the 95% interval reaches above and below the fitted curve
   */
  public FitFigures(
      List<Variable> variables,
      String rows,
      FittedDistribution fitted,
      Optional<DoubleUnaryOperator> band) {
    this.variables = variables;
    this.rows = rows;
    first = variables.get(0);
    second = variables.get(variables.size() - 1);
    this.fitted = fitted;
    this.band = band;
    Random random = new Random(1); // not every k-th row, which a periodic series would alias
    for (int row = 0; row < first.size(); row++) {
      if (random.nextInt(first.size() - row) < MOST_DOTS - dots.size()) {
        dots.add(new Point(first.get(row), second.get(row)));
      }
    }
  }

  /** As in "21 pairs of dawn and noon". */
  public Text subject() {
    return Text.fill(
        "%s %s of %s",
        Formats.count(first.size()),
        rows,
        Text.list(variables.stream().map(Variable::name).toList()));
  }

  public List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    fitted.curve().map(this::curve).ifPresent(figures::add);
    fitted.density().map(this::contours).ifPresent(figures::add);
    figures.add(roses());
    List<Panel> densities = new ArrayList<>();
    List<ProbabilityPlots> plots = new ArrayList<>();
    for (FittedDistribution.Part part : fitted.parts()) {
      Variable side = part.side() == 0 ? first : second;
      Variable values = side.derived(part.name().apply(side.name()), forEachRow(part.value()));
      if (part.angle() == null) {
        plots.add(ProbabilityPlots.normal(values, part.sigma()));
      } else {
        CentredDistribution angle = CentredDistribution.of(part.angle());
        densities.add(DensityPlot.of(values, angle));
        plots.add(ProbabilityPlots.circular(values, angle));
      }
    }
    figures.add(
        new Figure(
            Text.of(
                densities.size() == 1
                    ? "The fitted density."
                    : "The fitted density of each angle."),
            DensityPlot.LEGEND,
            densities));
    figures.addAll(probabilityPlots(plots));
    return figures;
  }

  /** The fit of a lone angle is drawn on its rose. */
  private Figure roses() {
    Optional<CircularDistribution> lone =
        Optional.ofNullable(variables.size() == 1 ? fitted.parts().get(0).angle() : null);
    Text caption =
        Text.of(
            lone.isPresent() ? "Rose diagram" : "Rose diagrams",
            ", clockwise from 0 at the top. A sector's area shows its count,"
                + " and a sector that reaches a circle holds as many angles as the circle's number.",
            lone.isPresent()
                ? " The curve shows how many the fitted model expects in a sector."
                : "");
    return new Figure(
        caption,
        lone.isPresent() ? RoseDiagram.LEGEND : List.of(),
        variables.stream()
            .filter(Variable::isAngle)
            .map(one -> RoseDiagram.of(one, lone))
            .toList());
  }

  private Figure contours(PairDensity density) {
    ContourMap map = new ContourMap(density);
    List<Point> outline = map.points();
    Plane whole =
        Plane.holding(first, second, Stream.concat(dots.stream(), outline.stream()).toList());
    Plane close = Plane.holding(first, second, outline);
    boolean cramped = !outline.isEmpty() && close.area() < CRAMPED * whole.area();
    List<Panel> panels = new ArrayList<>();
    for (Plane plane : cramped ? List.of(whole, close) : List.of(whole)) {
      Panel panel = plane.panel(Panel.Shape.LARGE, Text.of(panels.isEmpty() ? "" : "Detail"));
      plane.dots(panel, dots);
      map.draw(plane, panel);
      panels.add(panel);
    }
    String meaning =
        outline.isEmpty() ? "That density is uniform, so it has none." : ContourMap.MEANING;
    List<LegendKey> legend =
        Stream.concat(Stream.of(OBSERVED), ContourMap.legend().stream()).toList();
    return new Figure(
        Text.of(pairs(), " over the contours of the fitted density. ", meaning), legend, panels);
  }

  private Figure curve(FittedDistribution.Curve model) {
    Axis horizontal = Plane.holding(first, second, dots).horizontal();
    double step = (horizontal.max() - horizontal.min()) / CURVE_STEPS;
    List<Point> curve =
        IntStream.range(0, CURVE_STEPS)
            .mapToDouble(i -> horizontal.min() + (i + 0.5) * step)
            .mapToObj(x -> new Point(x, model.function().applyAsDouble(x)))
            .toList();
    List<Point> shown =
        second.isAngle() ? dots : Stream.concat(dots.stream(), curve.stream()).toList();
    Axis vertical = Plane.holding(first, second, shown).vertical();
    Plane plane = new Plane(horizontal, vertical, second.isAngle());
    Panel panel = plane.panel(Panel.Shape.LARGE, Text.EMPTY);
    band.ifPresent(reach -> panel.band(intervals(curve, reach), CURVE));
    plane.dots(panel, dots);
    // A wrapped line jumps at 0 unless its slope is whole, so the two sides are not joined.
    plane.line(panel, curve.stream().filter(point -> point.x() < 0).toList(), CURVE);
    plane.line(panel, curve.stream().filter(point -> point.x() >= 0).toList(), CURVE);
    List<LegendKey> legend = List.of(OBSERVED, new LegendKey(Text.of(model.name()), CURVE));
    String shading =
        band.isEmpty()
            ? ""
            : " The band is the 95% interval of that mean at each angle, and not the range of single values.";
    return new Figure(
        Text.of(pairs(), " with ", model.meaning(), ".", shading), legend, List.of(panel));
  }

  private static List<Panel.IntervalPoint> intervals(List<Point> curve, DoubleUnaryOperator band) {
    List<Panel.IntervalPoint> intervals = new ArrayList<>();
    for (Point point : Thinning.evenly(curve, BAND_POINTS)) {
      double reach = band.applyAsDouble(point.x());
      intervals.add(
          new Panel.IntervalPoint(point.x(), point.y(), point.y() - reach, point.y() + reach));
    }
    return intervals;
  }

  private List<Figure> probabilityPlots(List<ProbabilityPlots> plots) {
    String thinned =
        first.size() > ProbabilityPlots.MOST_POINTS
            ? " Each panel shows "
                + ProbabilityPlots.MOST_POINTS
                + " of the values, evenly spaced in their order."
            : "";
    String quantiles =
        "Q–Q plots. An angle is measured from its fitted mean direction. Points near the diagonal"
            + " show a good fit.";
    String probabilities =
        "P–P plots. For an angle, probability is counted from the point opposite its fitted mean"
            + " direction.";
    return List.of(
        new Figure(
            Text.of(quantiles, thinned),
            List.of(),
            plots.stream().map(ProbabilityPlots::quantilePlot).toList()),
        new Figure(
            Text.of(probabilities, thinned),
            List.of(),
            plots.stream().map(ProbabilityPlots::probabilityPlot).toList()));
  }

  private String pairs() {
    String all = Formats.count(first.size()) + " pairs";
    return dots.size() == first.size()
        ? "The " + all
        : "A random " + Formats.count(dots.size()) + " of the " + all;
  }

  private double[] forEachRow(DoubleBinaryOperator function) {
    double[] values = new double[first.size()];
    Arrays.parallelSetAll(values, row -> function.applyAsDouble(first.get(row), second.get(row)));
    return values;
  }
}
