package org.circpower.jobs.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.printout.FitPrintout;
import org.circpower.jobs.printout.FittedStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "fit",
    description = "Fit a model to one angle, or to paired data.",
    sortOptions = false)
final class FitCommand implements Runnable {

  private static final String AUTO = "auto";
  private static final List<String> METHOD_OPTIONS =
      List.of("--method", "--binding", "--lambda", "--kappa-solver");
  private static final String[] BINDINGS = {"von_mises", "uniform"};
  private static final String[] SOLVERS = {"exact", "dobson", "cubic"};

  @Spec private CommandSpec spec;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "von_mises (default) or another family for one angle, bvm (default) for two angles,"
              + " cylinder for an angle and a number, functional for two measurements of one"
              + " direction, another that circpower list names, or auto to compare the models by AIC.")
  private @Nullable String modelName;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "For bvm: mle (default), two_stage or kernel.")
  private String methodName = "mle";

  @Option(
      names = "--binding",
      paramLabel = "DENSITY",
      description = "For bvm: von_mises (default), or uniform for independent margins.")
  private String bindingName = "von_mises";

  @Option(
      names = "--lambda",
      paramLabel = "L",
      description =
          "For functional: the concentration of the second angle's errors over the first's.")
  private @Nullable String lambda;

  @Option(
      names = "--kappa-solver",
      paramLabel = "SOLVER",
      description = "For functional: exact (default), dobson or cubic.")
  private @Nullable String solver;

  @Option(
      names = "--study",
      paramLabel = "FILE.yaml",
      description = "Write a study at the fitted parameters.")
  private @Nullable Path study;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with plots of the data and the fit.")
  private @Nullable Path report;

  @Mixin private DataOptions options;

  @Override
  public void run() {
    refuseIf(
        isGiven("--groups"),
        "fit does not take --groups. Fit one group at a time, as with --where COLUMN=VALUE");
    Optional<Model> named = namedModel();
    BiFunction<DataSet, TestAnalysis, FitPrintout> analysis =
        isAuto() ? everyModel() : named.map(this::oneModel).orElse(this::usualModel);
    refuseIf(study != null && study.equals(report), "--study and --report name the same file");
    OutputFile studyFile =
        study == null ? null : OutputFile.checked("--study", study, FittedStudy.SIGNATURE);
    OutputFile reportFile =
        report == null ? null : OutputFile.checked("--report", report, "<!DOCTYPE html");
    FitPrintout fit =
        options.analyse(
            named.map(Model::design),
            spec.commandLine(),
            data -> List.of(options.verdictTest(data.design())),
            analysis);
    if (reportFile != null) {
      write(reportFile, fit.report());
    }
    if (studyFile != null) {
      write(studyFile, fit.study());
    }
  }

  private boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private boolean isAuto() {
    return modelName != null && modelName.strip().equalsIgnoreCase(AUTO);
  }

  /** Empty if the columns of the data are to decide. */
  private Optional<Model> namedModel() {
    return Optional.ofNullable(modelName)
        .filter(name -> !isAuto())
        .map(name -> FitAnalysis.modelName(name.strip()))
        .map(name -> Choices.model(name, each -> !each.estimators().isEmpty()));
  }

  private FitPrintout usualModel(DataSet data, TestAnalysis verdict) {
    return oneModel(FitAnalysis.models(verdict.data().design()).get(0)).apply(data, verdict);
  }

  /** Checks the options against the model, and returns what fits it. */
  private BiFunction<DataSet, TestAnalysis, FitPrintout> oneModel(Model model) {
    Estimator estimator = estimator(model);
    Cell known = FitAnalysis.known(model, estimator, told(estimator.takesAsKnown().contains("q")));
    refuseIf(
        study != null && !estimator.hasParameters(),
        "--study needs a model with parameters, and --method " + methodName + " gives none");
    return (data, verdict) -> FitPrintout.of(model, estimator, data, known, verdict);
  }

  private BiFunction<DataSet, TestAnalysis, FitPrintout> everyModel() {
    for (String option : METHOD_OPTIONS) {
      refuseIf(
          isGiven(option),
          option + " does not go with --model auto, which fits each model by maximum likelihood");
    }
    return (data, verdict) -> {
      boolean hasSign = Catalog.hasTestWithOption(verdict.data().design(), TestChoice.SIGN);
      return FitPrintout.ofBestModel(data, told(hasSign), verdict);
    };
  }

  private void write(OutputFile file, String text) {
    file.write(text);
    spec.commandLine().getErr().println("Wrote " + file.path());
  }

  /** Two flags name variants of a method, which the catalog has as estimators of their own. */
  private Estimator estimator(Model model) {
    List<String> ids =
        Catalog.models().stream()
            .flatMap(each -> each.estimators().stream())
            .map(Estimator::id)
            .distinct()
            .toList();
    Estimator method =
        estimator(
            model, Choices.of("--method", methodName, ids, id -> id), "--method " + methodName);
    if (Choices.of("--binding", bindingName, BINDINGS).equals("uniform")) {
      refuseIf(
          !method.hasParameters(), "--binding uniform does not go with --method " + methodName);
      method = estimator(model, "uniform_binding", "--binding uniform");
    }
    if (lambda != null || solver != null) {
      requireModel(
          model,
          each -> each.takesAsKnown().contains("lambda"),
          lambda == null ? "--kappa-solver" : "--lambda");
    }
    String kappa = solver == null ? SOLVERS[0] : Choices.of("--kappa-solver", solver, SOLVERS);
    return kappa.equals(SOLVERS[0]) ? method : estimator(model, "mle_" + kappa, "--kappa-solver");
  }

  private static Estimator estimator(Model model, String id, String option) {
    requireModel(model, each -> each.id().equals(id), option);
    return Catalog.estimator(model, id).orElseThrow();
  }

  private static void requireModel(Model model, Predicate<Estimator> wanted, String option) {
    Predicate<Model> has = each -> each.estimators().stream().anyMatch(wanted);
    List<String> others = Catalog.models().stream().filter(has).map(Model::id).toList();
    refuseIf(!has.test(model), option + " applies to --model " + Choices.either(others) + " only");
  }

  /** A lambda that is no number counts as missing, and the estimator says why it needs one. */
  private Map<String, Double> told(boolean hasSign) {
    Map<String, Double> values = new HashMap<>();
    String q = options.sign(hasSign);
    if (!q.equals(TestChoice.EITHER_SIGN)) {
      values.put("q", Double.valueOf(q));
    }
    if (lambda != null && !Double.isNaN(Formats.parse(lambda))) {
      values.put("lambda", Formats.parse(lambda));
    }
    return values;
  }

  private static void refuseIf(boolean condition, String message) {
    if (condition) {
      throw new BadInputException(message);
    }
  }
}
