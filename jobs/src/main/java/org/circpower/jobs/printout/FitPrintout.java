package org.circpower.jobs.printout;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataColumn;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.report.FitReport;
import org.circpower.jobs.report.StudyReport;
import org.circpower.jobs.report.fit.FitFigures;
import org.circpower.jobs.report.fit.Variable;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.terminal.Terminal;

/** A fit as text, JSON, a report or a study. Angles are shown in the unit of their column. */
public final class FitPrintout implements Printout {
  private final DataSet data;
  private final FitAnalysis analysis;
  private final FitResult fit;
  private final EstimateTable estimates;
  private final Optional<RankingPrintout> ranking;
  private final VerdictWords verdict;
  private final Text relation;

  private FitPrintout(DataSet data, FitAnalysis analysis) {
    this.data = data;
    this.analysis = analysis;
    fit = analysis.reported();
    estimates = new EstimateTable(data, analysis.estimator(), fit);
    ranking = analysis.ranking().map(RankingPrintout::new);
    verdict = new VerdictWords(data, analysis.verdict());
    relation = new RelationWords(data, analysis).sentences();
  }

  /** Fits the data, and runs the tests that go with the fit. */
  public static FitPrintout of(
      Model model, Estimator estimator, DataSet data, Cell known, TestAnalysis verdict) {
    return new FitPrintout(
        data, orRefuse(data, verdict, () -> FitAnalysis.of(model, estimator, known, verdict)));
  }

  /** Fits every model, and runs the tests that go with the best. */
  public static FitPrintout ofBestModel(
      DataSet data, Map<String, Double> told, TestAnalysis verdict) {
    return new FitPrintout(
        data, orRefuse(data, verdict, () -> FitAnalysis.ofBestModel(told, verdict)));
  }

  /** Names the file and its columns in the reason why there is no fit. */
  private static FitAnalysis orRefuse(
      DataSet data, TestAnalysis verdict, Supplier<FitAnalysis> fit) {
    Observations rows = verdict.data();
    try {
      return fit.get();
    } catch (IllegalArgumentException e) {
      String columns =
          IntStream.range(0, rows.names().size())
              .mapToObj(rows::quoted)
              .collect(Collectors.joining(" and "));
      throw new BadInputException(
          data.source() + ": cannot fit " + columns + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void print(PrintWriter out) {
    Output.paragraph(verdict.conclusion(), out);
    verdict.effect().table().ifPresent(table -> print(table, out));
    Output.paragraph(verdict.effect().inWords(), out);
    Output.paragraph(relation, out);
    ranking.ifPresent(models -> models.print(out));
    Output.paragraph(method(), out);
    if (!fit.estimates().isEmpty()) {
      print(estimates.table(), out);
      out.println();
      Terminal.list(estimates.meanings(), out);
      Output.paragraph(estimates.key(), out);
    }
    summary().forEach(sentence -> Output.paragraph(sentence, out));
  }

  private static void print(Table table, PrintWriter out) {
    out.println();
    Terminal.print(table, out);
  }

  private Text method() {
    Text axes =
        Text.list(
                data.columns().stream()
                    .filter(column -> column.unit() != null && column.angleUnit().isAxial())
                    .map(column -> Text.of("'", column.name(), "'"))
                    .toList())
            .between(
                " This is a fit of axes: the model describes the doubled angles of ",
                ", and each mean is halved again, so it is an axis too.");
    return Text.of(analysis.estimator().describe(fit, analysis.data(), analysis.known()), axes);
  }

  private List<Text> summary() {
    List<Text> sentences = new ArrayList<>();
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
              "Goodness of fit (Watson's U², %s bootstrap samples): %s. A small p-value means that"
                  + " the model does not fit.",
              Formats.count(analysis.resampling().bootstrapSamples()), Text.join("; ", checks)));
    }
    return sentences;
  }

  private Text describe(TestResult test) {
    String asymptotic =
        Double.isNaN(test.asymptotic())
            ? ""
            : "; asymptotic p-value " + Formats.pValue(test.asymptotic());
    if (Double.isNaN(test.pValue())) {
      return Text.fill(
          "Likelihood ratio for independence %s. These rows give it no p-value.",
          Formats.fixed(test.statistic(), 3));
    }
    String exact =
        Double.isNaN(test.exact()) ? "" : ", exact F test " + Formats.pValue(test.exact());
    return Text.fill(
        "Likelihood ratio for independence %s, p = %s from %s%s%s.%s",
        Formats.fixed(test.statistic(), 3),
        Formats.pValue(test.pValue()),
        analysis.resampling(),
        asymptotic,
        exact,
        besideVerdict(test));
  }

  private String besideVerdict(TestResult lrt) {
    if (analysis.verdict().verdict() == Verdict.UNDECIDED) {
      return " This test is open to the same doubt as the verdict, and does not settle it.";
    }
    return lrt.id().equals(analysis.verdict().results().get(0).id())
        ? ""
        : " It looks only for the kind of dependence that this model has. That makes it the stronger test"
            + " if the model is right, but it can miss other kinds. Report the verdict above, unless you chose this model first.";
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
    JsonObject values = byName(estimate -> Output.number(estimate.value()));
    fit.constants().forEach(values::addProperty);
    json.add("estimates", values);
    json.add("meanings", byName(estimate -> new JsonPrimitive(estimate.parameter().description())));
    json.add("standard_errors", byName(estimate -> Output.number(estimate.standardError())));
    json.add("intervals", byName(estimate -> Output.interval(estimate.low(), estimate.high())));
    json.add("scales", estimates.scales());
    json.addProperty("parameters", fit.freeParameters());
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
    verdict.addTo(json);
    json.add("test", Output.toJson(analysis.verdict().results().get(0)));
    json.addProperty("relation", relation.toString());
    ranking.ifPresent(models -> models.addTo(json));
    return json;
  }

  private JsonObject byName(Function<Estimate, JsonElement> field) {
    JsonObject json = new JsonObject();
    fit.byName(field).forEach(json::add);
    return json;
  }

  @Override
  public List<Text> doubts() {
    return Flags.worded(analysis.doubts());
  }

  @Override
  public List<Text> warnings() {
    return Flags.worded(analysis.warnings());
  }

  /** A study file at the fitted parameters. */
  public String study() {
    requireBounded("--study");
    if (fit.estimates().isEmpty()) {
      throw new BadInputException(
          "--study wrote nothing: the best model is %s, which has no effect for a study to find"
              .formatted(analysis.model().id()));
    }
    return FittedStudy.text(analysis, data.source());
  }

  /** A self-contained HTML page. */
  public String report() {
    requireBounded("--report");
    List<Text> sentences =
        new ArrayList<>(Output.doubts(data, this).stream().map(Output::asWarning).toList());
    Stream.of(verdict.conclusion(), verdict.effect().inWords(), relation)
        .filter(sentence -> !sentence.isEmpty())
        .forEach(sentences::add);
    if (data.dropped() > 0) {
      sentences.add(
          Text.fill("Rows dropped for a missing value: %s.", Formats.count(data.dropped())));
    }
    Output.warnings(data, this).forEach(warning -> sentences.add(Output.asWarning(warning)));
    List<FitReport.Section> sections = new ArrayList<>();
    verdict
        .effect()
        .table()
        .map(table -> new FitReport.Section("Summary", Text.EMPTY, table, List.of(), List.of()))
        .ifPresent(sections::add);
    ranking.ifPresent(
        models ->
            sections.add(
                new FitReport.Section(
                    "Choice of model",
                    models.choice(),
                    models.table(),
                    List.of(),
                    models.unfitted())));
    List<Text> below = Stream.concat(Stream.of(estimates.key()), summary().stream()).toList();
    sections.add(
        new FitReport.Section(
            "Estimates", method(), estimates.table(), estimates.meanings(), below));
    return FitReport.render(
        FitAnalysis.shortName(analysis.model().id()),
        data.source(),
        sentences,
        sections,
        figures());
  }

  @Override
  public Map<String, String> reportFiles() {
    Map<String, String> files = new LinkedHashMap<>(Map.of(StudyReport.PAGE, report()));
    figures()
        .all()
        .forEach(figure -> files.put("figures/fit-" + files.size() + ".svg", figure.svg()));
    return files;
  }

  private FitFigures figures() {
    return new FitFigures(
        data.columns().stream().map(this::variable).toList(),
        analysis.data().design().words().rows(),
        fit.distribution(),
        analysis.band());
  }

  private void requireBounded(String option) {
    if (fit.isUnbounded()) {
      throw new BadInputException(
          option + " wrote nothing: the likelihood is unbounded, so there is no fitted model");
    }
  }

  private Variable variable(DataColumn column) {
    AngleUnit unit = column.unit();
    return unit == null
        ? Variable.number(column.name(), column.values())
        : Variable.angle(column.name(), column.values(), unit.toString(), unit.turn())
            .roundedTo(analysis.step());
  }
}
