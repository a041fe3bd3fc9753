package org.circpower.jobs.printout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;

/** Writes a study whose one cell is a fit, so that pilot data lead to a power study. */
public final class FittedStudy {
  /** How every such file starts. */
  public static final String SIGNATURE = "# Written by circpower fit";

  private static final MathContext DIGITS = new MathContext(10, RoundingMode.DOWN);

  private FittedStudy() {}

  static String text(FitAnalysis fit, String source) {
    Model model = fit.model();
    Cell cell = cell(fit);
    StringBuilder text = new StringBuilder();
    text.append(SIGNATURE + " from " + comment(source) + ".\n");
    text.append("# Angles are radians. Any value may become a list, such as n: [25, 50, 100].\n");
    text.append("name: pilot\nseed: 1\nmodel: " + model.id() + "\ngrid:\n");
    for (String name : cell.names()) {
      text.append(
          "  " + name + ": " + number(cell.get(name)) + intervalNote(fit.reported(), name) + "\n");
    }
    if (fit.step() > 0) {
      text.append("  rounding: " + Formats.exact(Math.toDegrees(fit.step())) + "deg\n");
    }
    return text.append("  n: " + cell.n() + "\n").append(work(model)).toString();
  }

  private static Cell cell(FitAnalysis fit) {
    Model model = fit.model();
    Map<String, Number> values = fit.estimator().studyValues(fit.fit(), fit.data());
    Cell cell = Cell.defaults(model, Math.min(fit.data().size(), StudyDefinition.MAX_SIZE));
    for (Parameter parameter : model.parameters()) {
      double value =
          values.getOrDefault(parameter.name(), cell.get(parameter.name())).doubleValue();
      if (!parameter.allows(value)) {
        throw new BadInputException(
            "--study wrote nothing: in a study %s must be %s, but its estimate is %s"
                .formatted(
                    parameter.name(), parameter.allowedValues(), Formats.significant(value, 4)));
      }
      cell = cell.with(parameter.name(), value);
    }
    return cell;
  }

  /** A pilot's estimate of the dependence is rough, and a plan should see how rough. */
  private static String intervalNote(FitResult fit, String name) {
    return fit.estimates().stream()
        .filter(
            one ->
                one.name().equals(name)
                    && one.parameter().measuresDependence()
                    && one.hasInterval())
        .map(
            one ->
                "  # 95% interval "
                    + Formats.significant(one.low(), 3)
                    + " to "
                    + Formats.significant(one.high(), 3))
        .findFirst()
        .orElse("");
  }

  /** A model with no null hypothesis gets an estimation study. */
  private static String work(Model model) {
    if (!model.hasNull()) {
      return "estimators: [" + model.estimators().get(0).id() + "]\nreplicates: 2000\n";
    }
    Stream<HypothesisTest> own =
        model.tests().stream().filter(test -> test.accepts(model.design())).limit(1);
    Stream<HypothesisTest> ranks =
        Catalog.test("uniform_scores").stream().filter(test -> test.appliesTo(model));
    Stream<HypothesisTest> tests =
        Stream.concat(Stream.of(Catalog.defaultTest(model.design())), Stream.concat(own, ranks));
    return "tests: [%s]\nalpha: [0.05]\nreplicates: 10000\nnull_replicates: 20000\n"
        .formatted(tests.map(HypothesisTest::id).distinct().collect(Collectors.joining(", ")));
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
