package org.circpower.jobs.cli;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.circpower.inference.FunctionalFit.KappaSolver;
import org.circpower.internal.spec.Model.Support;
import org.circpower.jobs.BadInputException;
import org.circpower.jobs.analysis.Findings;
import org.circpower.jobs.analysis.FitFindings;
import org.circpower.jobs.analysis.Fitter;
import org.circpower.jobs.analysis.PilotStudy;
import org.circpower.jobs.analysis.Resampling;
import org.circpower.jobs.analysis.Sign;
import org.circpower.jobs.data.PairedData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "fit", description = "Fit a model to paired data.", sortOptions = false)
final class FitCommand implements Runnable {
  private enum ModelName {
    BVM,
    CYLINDER,
    FUNCTIONAL
  }

  private enum Method {
    MLE,
    TWO_STAGE,
    KERNEL
  }

  private enum Binding {
    VON_MISES,
    UNIFORM
  }

  @Spec private CommandSpec spec;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "bvm (default) for two angles, cylinder for an angle and a number, or functional for two"
              + " measurements of one direction.")
  private String modelName = "bvm";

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
    ModelName model = Choices.of("--model", modelName, ModelName.values());
    Fitter fitter = fitter(model);
    Resampling resampling = options.resampling(spec.commandLine());
    BiConsumer<PairedData, Findings> printer = options.printer(spec.commandLine());
    refuseIf(study != null && study.equals(report), "--study and --report name the same file");
    OutputFile studyFile =
        study == null ? null : OutputFile.checked("--study", study, PilotStudy.SIGNATURE);
    OutputFile reportFile =
        report == null ? null : OutputFile.checked("--report", report, "<!DOCTYPE html");

    PairedData data = options.read(model == ModelName.CYLINDER ? Support.CYLINDER : Support.TORUS);
    FitFindings findings = fitter.fit(data, resampling);
    printer.accept(data, findings);
    if (reportFile != null) {
      write(reportFile, findings.report());
    }
    if (studyFile != null) {
      write(studyFile, findings.study());
    }
  }

  private void write(OutputFile file, String text) {
    file.write(text);
    spec.commandLine().getErr().println("Wrote " + file.path());
  }

  private Fitter fitter(ModelName model) {
    Method method = Choices.of("--method", methodName, Method.values());
    boolean isUniform = Choices.of("--binding", bindingName, Binding.values()) == Binding.UNIFORM;
    Sign sign = options.sign(model == ModelName.BVM);
    refuseIf(
        model != ModelName.BVM && method != Method.MLE,
        "--method " + methodName + " applies to --model bvm only");
    refuseIf(
        isUniform && (model != ModelName.BVM || method == Method.KERNEL),
        "--binding uniform applies to --model bvm only, and not to --method kernel");
    refuseIf(
        model != ModelName.FUNCTIONAL && (lambda != null || solver != null),
        "--lambda and --kappa-solver apply to --model functional only");
    refuseIf(
        method == Method.KERNEL && study != null,
        "--study needs a model with parameters, and --method kernel gives none");
    return switch (model) {
      case BVM -> isUniform ? Fitter.uniformBinding(sign) : bvm(method, sign);
      case CYLINDER -> Fitter.cylinder();
      case FUNCTIONAL ->
          Fitter.functional(
              knownLambda(),
              solver == null
                  ? KappaSolver.EXACT
                  : Choices.of("--kappa-solver", solver, KappaSolver.values()));
    };
  }

  private static Fitter bvm(Method method, Sign sign) {
    return switch (method) {
      case MLE -> Fitter.joint(sign);
      case TWO_STAGE -> Fitter.twoStage(sign);
      case KERNEL -> Fitter.kernel(sign);
    };
  }

  private double knownLambda() {
    if (lambda == null || !lambda.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw new BadInputException(
          "--model functional needs a number for --lambda, the concentration of the second angle's"
              + " errors over the first's (1 if they are equally precise). It cannot be estimated:"
              + " with lambda free the true angles can follow one column exactly, and the"
              + " likelihood is unbounded.");
    }
    return Double.parseDouble(lambda);
  }

  private static void refuseIf(boolean condition, String message) {
    if (condition) {
      throw new BadInputException(message);
    }
  }
}
