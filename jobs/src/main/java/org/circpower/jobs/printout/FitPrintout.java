package org.circpower.jobs.printout;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataColumn;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.report.FitReport;
import org.circpower.jobs.report.fit.Variable;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;
import org.circpower.jobs.terminal.Terminal;

/** A fit as text, JSON, a report or a study. Angles are shown in the unit of their column. */
public final class FitPrintout implements Printout {
  private final PairedData data;
  private final FitAnalysis analysis;
  private final FitResult fit;

  private FitPrintout(PairedData data, FitAnalysis analysis) {
    this.data = data;
    this.analysis = analysis;
    this.fit = analysis.reported();
  }

  /** Fits the data, and runs the tests that go with the fit. */
  public static FitPrintout of(
      Model model, Estimator estimator, PairedData data, Cell known, TestAnalysis verdict) {
    return new FitPrintout(
        data, orRefuse(data, verdict, () -> FitAnalysis.of(model, estimator, known, verdict)));
  }

  /** Names the file and its columns in the reason why there is no fit. */
  static <T> T orRefuse(PairedData data, TestAnalysis verdict, Supplier<T> fit) {
    Observations pairs = verdict.data();
    try {
      return fit.get();
    } catch (IllegalArgumentException e) {
      String both = pairs.quoted(0) + " and " + pairs.quoted(1);
      throw new BadInputException(
          data.source() + ": cannot fit " + both + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void print(PrintWriter out) {
    findings().forEach(sentence -> Output.paragraph(sentence, out));
    out.println();
    Terminal.print(table(), out);
    summary().forEach(sentence -> Output.paragraph(sentence, out));
  }

  private List<Text> findings() {
    VerdictWords verdict = new VerdictWords(analysis.verdict());
    Text axes =
        Text.list(
                data.columns().stream()
                    .filter(column -> column.unit() != null && column.angleUnit().isAxial())
                    .map(column -> Text.of("'", column.name(), "'"))
                    .toList())
            .between(
                " This is a fit of axes: the model describes the doubled angles of ",
                ", and each mean is halved again, so it is an axis too.");
    return List.of(
        verdict.conclusion(),
        verdict.strength(),
        Text.of(analysis.estimator().describe(fit, analysis.data(), analysis.known()), axes));
  }

  private Table table() {
    List<Column> columns = new ArrayList<>(List.of(Column.words("parameter")));
    Stream.of("estimate", "std. error", "95% interval").map(Column::numbers).forEach(columns::add);
    return new Table(
        Text.of("Estimates."),
        columns,
        1,
        fit.estimates().stream().map(this::row).toList(),
        Text.EMPTY);
  }

  /** Sampling error gets three digits, and the estimate the same decimals. */
  private List<Text> row(Estimate estimate) {
    Parameter parameter = estimate.parameter();
    AngleUnit unit = parameter.isAngle() ? data.columns().get(parameter.side()).angleUnit() : null;
    double scale = unit == null ? 1 : unit.fromRadians(1);
    double error = scale * estimate.standardError();
    int places = Math.max(0, 2 - (int) Math.floor(StrictMath.log10(error)));
    DoubleFunction<Text> shown =
        value ->
            error > 1e-12 && error < 1e12
                ? Formats.fixed(scale * value, places)
                : Formats.significant(scale * value, 4);
    Text interval =
        Text.of(
            shown.apply(estimate.low()),
            " to ",
            shown.apply(estimate.high()),
            estimate.low() > estimate.high() ? " via 0" : "");
    if (estimate.isAnyDirection()) {
      interval = Text.of("any direction");
    }
    return List.of(
        Text.of(
            analysis.estimator().symbol(estimate.name()),
            unit == null ? "" : " (" + unit.description() + ")"),
        shown.apply(estimate.value()),
        shown.apply(estimate.standardError()),
        estimate.hasInterval() ? interval : Formats.NONE);
  }

  private List<Text> summary() {
    List<Text> sentences = new ArrayList<>();
    if (fit.estimates().stream().anyMatch(Estimate::isAnyDirection)) {
      sentences.add(
          Text.of(
              "A mean may be in any direction if its concentration may be 0. Such an interval is",
              " cautious, and no test: judge independence by the p-values."));
    }
    String aic = Double.isNaN(fit.aic()) ? "" : ", AIC " + Formats.fixed(fit.aic(), 3);
    sentences.add(
        fit.isUnbounded()
            ? Text.of("The log-likelihood is unbounded.")
            : Text.fill("Log-likelihood %s%s.", Formats.fixed(fit.logLikelihood(), 3), aic));
    analysis.lrt().map(this::describe).ifPresent(sentences::add);
    if (!analysis.checks().isEmpty()) {
      List<Text> checks = analysis.checks().stream().map(FitPrintout::describe).toList();
      sentences.add(
          Text.fill(
              "Goodness of fit (Watson's U², %s bootstrap samples): %s.",
              Formats.count(analysis.resampling().bootstrapSamples()), Text.join("; ", checks)));
    }
    return sentences;
  }

  private Text describe(TestResult test) {
    String asymptotic =
        Double.isNaN(test.asymptotic())
            ? ""
            : "; asymptotic p-value " + Formats.pValue(test.asymptotic());
    String exact =
        Double.isNaN(test.exact()) ? "" : ", exact F test " + Formats.pValue(test.exact());
    String relation =
        test.id().equals(analysis.verdict().results().get(0).id())
            ? ""
            : " It looks only for this model's kind of dependence, so it is the stronger test where the model"
                + " holds, and can miss other kinds. Report the verdict above, unless you chose this model first.";
    return Text.fill(
        "Likelihood ratio for independence %s, p = %s from %s%s%s.%s",
        Formats.fixed(test.statistic(), 3),
        Formats.pValue(test.pValue()),
        analysis.resampling(),
        asymptotic,
        exact,
        relation);
  }

  private static Text describe(Estimator.FitCheck check) {
    Text statistic = Formats.significant(check.statistic(), 3);
    return Text.fill("%s %s, p = %s", check.label(), statistic, Formats.pValue(check.pValue()));
  }

  @Override
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("model", analysis.model().id());
    json.addProperty("method", analysis.estimator().method());
    json.addProperty("n", data.size());
    JsonObject estimates = byName(estimate -> Output.number(estimate.value()));
    fit.constants().forEach(estimates::addProperty);
    json.add("estimates", estimates);
    json.add("standard_errors", byName(estimate -> Output.number(estimate.standardError())));
    json.add("intervals", byName(estimate -> Output.interval(estimate.low(), estimate.high())));
    json.add("log_likelihood", Output.number(fit.logLikelihood()));
    json.add("aic", Output.number(fit.aic()));
    json.addProperty("unbounded", fit.isUnbounded());
    JsonObject ratio =
        analysis.lrt().map(Output::toJson).orElse(Output.toJson(Double.NaN, Double.NaN));
    ratio.asMap().putIfAbsent("p_value_asymptotic", JsonNull.INSTANCE);
    analysis.lrt().ifPresent(test -> Output.addTo(ratio, analysis.resampling()));
    json.add("lrt", ratio);
    JsonObject goodness = new JsonObject();
    analysis
        .checks()
        .forEach(
            check -> goodness.add(check.key(), Output.toJson(check.statistic(), check.pValue())));
    json.add("goodness_of_fit", goodness);
    new VerdictWords(analysis.verdict()).addTo(json);
    json.add("test", Output.toJson(analysis.verdict().results().get(0)));
    return json;
  }

  private JsonObject byName(Function<Estimate, JsonElement> field) {
    JsonObject json = new JsonObject();
    fit.byName(field).forEach(json::add);
    return json;
  }

  @Override
  public List<Text> doubts() {
    return Flags.worded(analysis.verdict().doubts());
  }

  @Override
  public List<Text> warnings() {
    return Flags.worded(analysis.warnings());
  }

  /** A study file at the fitted parameters. */
  public String study() {
    requireBounded("--study");
    return FittedStudy.text(analysis, data.source());
  }

  /** A self-contained HTML page. */
  public String report() {
    requireBounded("--report");
    List<Text> sentences =
        new ArrayList<>(Output.doubts(data, this).stream().map(Output::asWarning).toList());
    findings().stream().filter(sentence -> !sentence.isEmpty()).forEach(sentences::add);
    sentences.addAll(summary());
    if (data.dropped() > 0) {
      sentences.add(
          Text.fill("Rows dropped for a missing value: %s.", Formats.count(data.dropped())));
    }
    Output.warnings(data, this).forEach(warning -> sentences.add(Output.asWarning(warning)));
    return FitReport.render(
        analysis.model().id(),
        data.source(),
        variable(data.first()),
        variable(data.second()),
        sentences,
        table(),
        fit.distribution());
  }

  private void requireBounded(String option) {
    if (fit.isUnbounded()) {
      throw new BadInputException(
          option + " wrote nothing: the likelihood is unbounded, so there is no fitted model");
    }
  }

  private static Variable variable(DataColumn column) {
    AngleUnit unit = column.unit();
    return unit == null
        ? Variable.number(column.name(), column.values())
        : Variable.angle(column.name(), column.values(), unit.toString(), unit.turn());
  }
}
