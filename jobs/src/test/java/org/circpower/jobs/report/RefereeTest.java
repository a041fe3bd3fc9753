package org.circpower.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.StopReason;
import org.circpower.jobs.store.Manifest;
import org.circpower.jobs.store.ModelMetadata;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.terminal.PaperTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a paper takes from a report: its tables, its figures and the names in them. */
class RefereeTest {
  private final MadeUpStudy study = new MadeUpStudy();

  private static String file(Results results, String name) {
    return StudyReport.render(results).get(name);
  }

  private static String terminal(Results results) {
    StringWriter out = new StringWriter();
    PaperTables.print(results, new PrintWriter(out));
    return out.toString().replaceAll("\\s+", " ");
  }

  /** The same results with each power row changed. */
  private void change(UnaryOperator<PowerRow> change) {
    study.rows.replaceAll(row -> row instanceof PowerRow power ? change.apply(power) : row);
  }

  private static PowerRow with(PowerRow row, Cell cell, double mcse, ActualSize size) {
    return new PowerRow(
        cell,
        row.test(),
        row.calibration(),
        row.alpha(),
        row.criticalValue(),
        row.replicates(),
        row.failures(),
        row.rejections(),
        row.power(),
        mcse,
        row.ciLow(),
        row.ciHigh(),
        row.nullReplicates(),
        row.stopped(),
        size);
  }

  private Results withVersions(Map<String, String> versions) {
    Manifest made = study.results().manifest();
    return new Results(
        Manifest.incomplete(made.study(), versions).completed(made.work(), made.warnings()),
        study.rows);
  }

  /** The study's model, and a second whose dependence is rho and which has a word. */
  private Results ofTwoModels() {
    study.rows.removeIf(CurveRow.class::isInstance);
    List<ResultRow> rows = new ArrayList<>(study.rows);
    for (String noise : List.of("t", "normal")) {
      for (PowerRow row : study.results().power()) {
        Cell cell =
            Cell.ofSize(row.cell().n())
                .withModel("mine")
                .with("noise", noise)
                .with("rho", row.cell().get("kappa12") / 2);
        rows.add(with(row, cell, row.mcse(), row.size()));
      }
    }
    StudyMetadata one = study.results().study();
    List<Parameter> columns =
        List.of(
            Parameter.word("noise", "").limitedTo(List.of("t", "normal")),
            Parameter.real("rho", "", -1, 1).measuringDependence());
    List<ModelMetadata> models =
        List.of(
            one.models().get(0),
            new ModelMetadata("mine", columns, Map.of(), null, 12, Map.of(), null, null));
    StudyMetadata both =
        new StudyMetadata(
            "both",
            1,
            models,
            null,
            one.tests(),
            List.of(),
            one.alpha(),
            one.replicates(),
            one.nullReplicates(),
            null,
            null,
            null,
            null,
            null,
            null);
    return new Results(
        Manifest.incomplete(both, Map.of()).completed(study.results().manifest().work(), List.of()),
        rows);
  }

  private void addFiveTests(Calibration calibration) {
    for (String test :
        List.of(
            "first_of_five",
            "second_of_five",
            "third_of_five",
            "fourth_of_five",
            "fifth_of_five")) {
      study.with(test, calibration, cell -> 0.04 + cell.get("kappa12") * cell.n() / 100);
    }
  }

  @Test
  void severalModelsShareOneRankingOneTableAndOneFigure() throws Exception {
    study.sizes = new int[] {20, 50};
    study
        .with("weak", Calibration.EMPIRICAL, cell -> 0.05 + cell.get("kappa12") / 5)
        .with("strong", Calibration.EMPIRICAL, cell -> 0.05 + cell.get("kappa12") * 0.8);
    Results results = ofTwoModels();
    assertThat(StudyReport.findings(results).toString())
        .contains("strong has the highest mean power, 0.65", "12 alternatives of 2 models");
    assertThat(file(results, StudyReport.TABLES))
        .containsOnlyOnce("\\caption{Power at")
        .contains(
            "Model & $n$ = 20",
            "\nmine &  & ",
            "\\quad{}noise = t, $\\rho$ = 0 & 0.050",
            "noise = normal, $\\rho$ = 0.5 & 0.250 & 0.250 & 0.850 & 0.850",
            "In the made up model, $\\kappa_{\\mathrm{1}}$ = 1.5.");
    assertThat(Svg.texts(file(results, "figures/power-by-model-1.svg")))
        .contains(
            "made up, n = 20", "mine, noise = t, n = 50", "mine, noise = normal, n = 20", "ρ");
    assertThat(StudyReport.render(results).keySet())
        .filteredOn(name -> name.contains("power-by"))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void fiveTestsFitOneTableThatNamesTheirCalibrationOnce(int sizes) {
    study.sizes = Arrays.copyOf(new int[] {20, 30, 40, 50}, sizes);
    addFiveTests(Calibration.PERMUTATION);
    String latex = file(study.results(), StudyReport.TABLES);
    String table =
        latex.substring(latex.indexOf("\\caption{Power at"), latex.indexOf("\\caption{Size:"));
    assertThat(table)
        .containsOnlyOnce("\\begin{tabular}")
        .containsOnlyOnce("ermutation")
        .contains("first\\_of", "fifth\\_of");
  }

  @Test
  void aSizeUnderPermutationsIsTheObservedOneAndIsDrawnAsAPoint() {
    study.sizes = new int[] {20, 50};
    addFiveTests(Calibration.PERMUTATION);
    change(row -> with(row, row.cell(), row.mcse(), new ActualSize(0.05, 0, SizeVerdict.HOLDS)));
    assertThat(file(study.results(), StudyReport.TABLES))
        .contains("permutation & conservative & 0.040")
        .doesNotContain("& 0.05 ");
    assertThat(file(study.results(), "figures/size-by-n-1.svg"))
        .contains("Bars are 95% intervals")
        .doesNotContain("opacity");
  }

  @Test
  void aTestWhosePowerIsBelowItsSizeIsNamedFirstAndMarked() {
    study.sized = true;
    study.replicates = 500;
    study
        .with("z", Calibration.EMPIRICAL, study.rising(0.05, 1))
        .with("as_p", Calibration.EMPIRICAL, cell -> cell.get("kappa12") == 0 ? 0.05 : 0.004)
        .with("blind", Calibration.EMPIRICAL, cell -> cell.get("kappa12") == 0 ? 0.05 : 0.034);
    Results results = withVersions(Map.of("r", "4"));
    assertThat(StudyReport.findings(results).get(0).toString())
        .startsWith(
            "as_p rejects less often with an effect than without one in all 2 alternatives: its power falls to 0.004")
        .endsWith("attr(as_p, \"returns\") <- \"p_value\" in R.");
    assertThat(StudyReport.findings(results).toString()).doesNotContain("blind is the wrong");
    assertThat(terminal(results))
        .contains("?0.00", "? Rejects less often")
        .doesNotContain("?0.03", "?0.05");
    assertThat(file(results, StudyReport.TABLES)).contains("\\S{}0.00", "\\S{}as\\_p");
  }

  @Test
  void aOneSidedTestIsNotToldToDeclareAPValue() {
    study.sized = true;
    study.dependences = new double[] {-1, 0, 1};
    study.with("mine", Calibration.EMPIRICAL, cell -> 0.05 * Math.pow(10, cell.get("kappa12")));
    assertThat(StudyReport.findings(withVersions(Map.of("r", "4"))).toString())
        .contains("than without one in 1 of 2 alternatives")
        .doesNotContain("p_value");
  }

  @Test
  void oneCoarseTestLeavesTheOthersTheirDecimals() {
    study
        .with("fine", Calibration.EMPIRICAL, cell -> 0.05 + 0.631 * cell.get("kappa12"))
        .with("coarse", Calibration.EMPIRICAL, cell -> 0.05 + 0.38 * cell.get("kappa12"));
    change(
        row -> with(row, row.cell(), row.test().equals("coarse") ? 0.2 : row.mcse(), row.size()));
    assertThat(terminal(study.results()))
        .containsPattern("0.681 +0.4\\s")
        .contains("For coarse they are larger");
    assertThat(file(study.results(), StudyReport.TABLES)).contains("fine & 0.523 (0.003)");
  }

  @Test
  void aSizeThatIsWrongForWantOfNullReplicatesNamesTheKey() {
    study.sized = true;
    study.levels = List.of(1e-6);
    study.with("one", Calibration.EMPIRICAL, study.rising(0.05, 1));
    change(
        row ->
            new PowerRow(
                row.cell(),
                "one",
                Calibration.EMPIRICAL,
                1e-6,
                1,
                1000,
                0,
                300,
                0.3,
                0.01,
                0.28,
                0.32,
                100_000,
                StopReason.FIXED,
                new ActualSize(1e-5, 1e-5, SizeVerdict.LIBERAL)));
    assertThat(study.findings())
        .contains("raise null_replicates from 100,000 to 50,000,000 or more");
    assertThat(terminal(study.results())).contains("null_replicates");
  }

  @Test
  void aLabelHasItsScriptsAndGreekLettersInEveryFormatAndIsNeverMarkup() {
    study.names =
        Map.of(
            "a",
            new ReadableName("T_{n,lambda} and Δ^2", ""),
            "b",
            new ReadableName("<i>my_test</i> $\\x_{\\y}$", ""));
    study
        .with("a", Calibration.EMPIRICAL, study.rising(0.05, 1))
        .with("b", Calibration.EMPIRICAL, study.rising(0.05, 2));
    assertThat(study.page())
        .contains(
            "<i>T</i><sub>n,λ</sub> and <i>Δ</i><sup>2</sup>",
            "&lt;i&gt;my_test&lt;/i&gt; $\\x_{\\y}$");
    assertThat(file(study.results(), StudyReport.TABLES))
        .contains(
            "$T_{n,\\lambda}$ and $\\Delta^{2}$", "\\textbackslash{}x\\_\\{\\textbackslash{}y\\}");
    assertThat(file(study.results(), "figures/power-by-kappa12-1.svg"))
        .containsPattern("italic\">T</tspan><tspan[^>]*dy[^>]*>n,λ<");
  }

  @Test
  void warningsOpenTheFindings() {
    study.warnings = List.of("Its digits will differ.");
    study.with("a", Calibration.EMPIRICAL, study.rising(0.05, 1));
    assertThat(study.findings().strip()).startsWith("Warning: Its digits will differ.");
  }
}
