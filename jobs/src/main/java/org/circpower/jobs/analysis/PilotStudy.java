package org.circpower.jobs.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.Study;
import org.circpower.jobs.BadInputException;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.terminal.Units;

/** Writes a study whose one cell is a fit, so that pilot data lead to a power study. */
public final class PilotStudy {
  /** How every such file starts. */
  public static final String SIGNATURE = "# Written by circpower fit";

  private static final MathContext DIGITS = new MathContext(10, RoundingMode.DOWN);

  private PilotStudy() {}

  static String text(Fit fit, PairedData data) {
    Model model = fit.model();
    Cell cell = cell(fit, data.size());
    StringBuilder text = new StringBuilder();
    text.append(SIGNATURE + " from " + comment(data.source()) + ".\n");
    text.append("# Angles are radians. Any value may become a list, such as n: [25, 50, 100].\n");
    text.append("name: pilot\nseed: 1\nmodel: " + model.id() + "\ngrid:\n");
    for (String name : cell.names()) {
      text.append("  " + name + ": " + number(cell.get(name)) + intervalNote(fit, name) + "\n");
    }
    return text.append("  n: " + cell.n() + "\n").append(work(model)).toString();
  }

  private static Cell cell(Fit fit, int pairs) {
    Model model = fit.model();
    Map<String, Number> values = fit.studyValues();
    Cell cell = Cell.defaults(model, Math.min(pairs, Study.MAX_SIZE));
    for (Parameter parameter : model.parameters()) {
      double value =
          values.getOrDefault(parameter.name(), cell.get(parameter.name())).doubleValue();
      if (!(value >= parameter.min() && value <= parameter.max())) {
        throw new BadInputException(
            "--study wrote nothing: in a study %s must be %s, but its estimate is %s"
                .formatted(
                    parameter.name(), Units.range(parameter), Figures.significant(value, 4)));
      }
      cell = cell.with(parameter.name(), value);
    }
    return cell;
  }

  /** A pilot's estimate of the dependence is rough, and a plan should see how rough. */
  private static String intervalNote(Fit fit, String name) {
    boolean isDependence =
        fit.model().parameters().stream()
            .anyMatch(each -> each.name().equals(name) && each.measuresDependence());
    return fit.estimates().stream()
        .filter(
            estimate ->
                isDependence && estimate.name().equals(name) && !Double.isNaN(estimate.low()))
        .map(
            estimate ->
                "  # 95% interval "
                    + Figures.significant(estimate.low(), 3)
                    + " to "
                    + Figures.significant(estimate.high(), 3))
        .findFirst()
        .orElse("");
  }

  /** A model with no null hypothesis gets an estimation study. */
  private static String work(Model model) {
    if (!model.hasNull()) {
      return "estimators: [mle]\nreplicates: 2000\n";
    }
    String others = model.support() == Model.Support.TORUS ? ", lrt_case3, uniform_scores" : "";
    return "tests: [%s%s]\nalpha: [0.05]\nreplicates: 10000\nnull_replicates: 20000\n"
        .formatted(DataTest.recommended(model.support()).id(), others);
  }

  /** Rounded towards 0, so that a value at the end of its range stays inside it. */
  private static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  /** A file's name may hold a line break, which would end the comment. */
  private static String comment(String text) {
    return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
  }
}
