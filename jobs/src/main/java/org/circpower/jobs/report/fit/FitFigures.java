package org.circpower.jobs.report.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.distributions.VonMises;
import org.circpower.inference.KernelFit;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.spec.Parameter;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Figure.LegendKey;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Pen;
import org.circpower.jobs.report.chart.Point;
import org.circpower.jobs.tables.Symbols;
import org.circpower.jobs.tables.Text;
import org.circpower.jobs.terminal.Units;
import org.circpower.models.BivariateVonMises;
import org.circpower.models.CylinderDistribution;
import org.circpower.models.FunctionalRelationship;

/** The figures that set a sample of pairs against each model fitted to it. */
public final class FitFigures {
  private static final int MOST_DOTS = 3000;
  private static final int CURVE_STEPS = 720;
  private static final Pen CURVE = Pen.series(0).withoutMarker();
  private static final LegendKey OBSERVED = new LegendKey(Text.of("Observed"), Pen.DATA);

  /** Contours get a panel of their own when outliers leave them less of the view than this. */
  private static final double CRAMPED = 0.04;

  private final Variable first;
  private final Variable second;
  private final List<Point> dots = new ArrayList<>();

  public FitFigures(Variable first, Variable second) {
    this.first = first;
    this.second = second;
    Random random = new Random(1); // not every k-th row, which a periodic series would alias
    for (int row = 0; row < first.size(); row++) {
      if (random.nextInt(first.size() - row) < MOST_DOTS - dots.size()) {
        dots.add(new Point(first.get(row), second.get(row)));
      }
    }
  }

  public List<Figure> bvm(BivariateVonMises fit) {
    List<Marginal> parts =
        Stream.of(fit.first(), fit.second(), fit.binding()).map(Marginal::of).toList();
    return bound(Surface.of(fit), parts, fit::phi);
  }

  public List<Figure> kernel(KernelFit fit) {
    List<Marginal> parts =
        Stream.of(fit.first(), fit.second(), fit.binding()).map(Marginal::of).toList();
    return bound(Surface.of(fit), parts, fit::phi);
  }

  public List<Figure> cylinder(CylinderDistribution fit) {
    Figure regression = curve("Regression curve", fit::regression, "the fitted mean at each angle");
    Diagnostic direction = Diagnostic.circular(first, Marginal.of(fit.direction()));
    if (fit.residualSigma() == 0) {
      return withDiagnostics(List.of(regression), direction);
    }
    Variable residuals = residuals((theta, x) -> x - fit.regression(theta));
    return withDiagnostics(
        List.of(regression, contours(Surface.of(fit))),
        direction,
        Diagnostic.normal(residuals, fit.residualSigma()));
  }

  public List<Figure> functional(FunctionalRelationship fit) {
    Variable residuals = residuals((x, y) -> Angles.difference(y, fit.line(x)));
    return withDiagnostics(
        List.of(curve("Wrapped line", fit::line, "the fitted line, wrapped round the torus")),
        Diagnostic.circular(residuals, Marginal.of(residualLaw(fit))));
  }

  /** The von Mises law with the mean resultant length of ε − βδ, exactly so at β = 1. */
  private static VonMises residualLaw(FunctionalRelationship fit) {
    double length =
        Bessel.ratio(fit.lambda() * fit.kappa())
            * StrictMath.pow(Bessel.ratio(fit.kappa()), fit.beta() * fit.beta());
    return VonMises.of(0, Math.min(Bessel.ratioInverse(length), 1e6 * Parameter.MAX_CONCENTRATION));
  }

  /** For a density made of three parts: the two margins and the binding density. */
  private List<Figure> bound(Surface surface, List<Marginal> parts, DoubleBinaryOperator phi) {
    Text name = Text.of("Binding angle ", Symbols.of("phi"));
    List<Variable> angles = List.of(first, second, first.derived(name, forEachPair(phi)));
    List<Panel> densities = new ArrayList<>();
    Diagnostic[] diagnostics = new Diagnostic[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      densities.add(DensityPlot.of(angles.get(i), parts.get(i)));
      diagnostics[i] = Diagnostic.circular(angles.get(i), parts.get(i));
    }
    Text caption = Text.of("The two margins and the binding density.");
    return withDiagnostics(
        List.of(contours(surface), new Figure(caption, DensityPlot.LEGEND, densities)),
        diagnostics);
  }

  private Figure contours(Surface surface) {
    ContourMap map = new ContourMap(surface);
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

  private Figure curve(String name, DoubleUnaryOperator function, String meaning) {
    Axis horizontal = Plane.holding(first, second, dots).horizontal();
    double step = (horizontal.max() - horizontal.min()) / CURVE_STEPS;
    List<Point> curve =
        IntStream.range(0, CURVE_STEPS)
            .mapToDouble(i -> horizontal.min() + (i + 0.5) * step)
            .mapToObj(x -> new Point(x, function.applyAsDouble(x)))
            .toList();
    List<Point> shown =
        second.isAngle() ? dots : Stream.concat(dots.stream(), curve.stream()).toList();
    Axis vertical = Plane.holding(first, second, shown).vertical();
    Plane plane = new Plane(horizontal, vertical, second.isAngle());
    Panel panel = plane.panel(Panel.Shape.LARGE, Text.EMPTY);
    plane.dots(panel, dots);
    // A wrapped line jumps at 0 unless its slope is whole, so the two sides are not joined.
    plane.line(panel, curve.stream().filter(point -> point.x() < 0).toList(), CURVE);
    plane.line(panel, curve.stream().filter(point -> point.x() >= 0).toList(), CURVE);
    List<LegendKey> legend = List.of(OBSERVED, new LegendKey(Text.of(name), CURVE));
    return new Figure(Text.of(pairs(), " with ", meaning, "."), legend, List.of(panel));
  }

  private List<Figure> withDiagnostics(List<Figure> leading, Diagnostic... diagnostics) {
    String thinned =
        first.size() > Diagnostic.MOST_POINTS
            ? " Each panel shows " + Diagnostic.MOST_POINTS + " evenly spaced order statistics."
            : "";
    List<Figure> figures = new ArrayList<>(leading);
    figures.add(
        new Figure(
            Text.of(
                "Q–Q plots. An angle is measured from its fitted mean direction. Points near the",
                " diagonal show a good fit.",
                thinned),
            List.of(),
            Arrays.stream(diagnostics).map(Diagnostic::quantilePlot).toList()));
    figures.add(
        new Figure(
            Text.of(
                "P–P plots. For an angle, probability is counted from the point opposite its",
                " fitted mean direction.",
                thinned),
            List.of(),
            Arrays.stream(diagnostics).map(Diagnostic::probabilityPlot).toList()));
    return figures;
  }

  private String pairs() {
    String all = Units.count(first.size()) + " pairs";
    return dots.size() == first.size()
        ? "The " + all
        : "A random " + Units.count(dots.size()) + " of the " + all;
  }

  private Variable residuals(DoubleBinaryOperator residual) {
    return second.derived(Text.of("Residuals of ", second.name()), forEachPair(residual));
  }

  private double[] forEachPair(DoubleBinaryOperator function) {
    double[] values = new double[first.size()];
    Arrays.parallelSetAll(values, row -> function.applyAsDouble(first.get(row), second.get(row)));
    return values;
  }
}
