package org.circpower.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.power.PilotAnalysis;
import org.circpower.internal.power.SampleSizeSearch;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.jobs.printout.CorrelationPrintout;
import org.circpower.jobs.printout.CorrelationPrintout.Assumption;
import org.circpower.jobs.printout.PilotPrintout;
import org.circpower.jobs.studyfile.Settings;
import org.circpower.jobs.terminal.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sample-size",
    description = "Say how many pairs are needed, from pilot data or for a correlation.",
    sortOptions = false,
    modelTransformer = SampleSizeCommand.OptionalData.class)
final class SampleSizeCommand implements Runnable {
  private static final String USUAL_MODEL = "bvm";

  /** So concentrated that nothing wraps. */
  private static final String NORMAL_MODEL = "wrapped_normal";

  private static final List<String> NORMAL_SETTINGS = List.of("sigma1=0.1", "sigma2=0.1");

  /** Those of {@link DataOptions} that also make sense without data. */
  private static final List<String> WITHOUT_DATA =
      List.of(
          "--test",
          "--q",
          "--jars",
          "--scripts",
          "--rscript",
          "--python",
          "--script-timeout",
          "--seed",
          "--format");

  @Spec private CommandSpec spec;

  @Option(names = "--power", paramLabel = "P", description = "The power to reach (default: 0.8).")
  private double power = 0.8;

  @Option(names = "--alpha", paramLabel = "A", description = "The test's level (default: 0.05).")
  private double alpha = 0.05;

  @Option(
      names = "--correlation",
      paramLabel = "R",
      description = "In place of DATA: the Fisher-Lee correlation to plan for.")
  private @Nullable Double correlation;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "With DATA: cylinder for an angle and a number. With --correlation: the population"
              + " (default: bvm).")
  private @Nullable String modelName;

  @Option(
      names = "--set",
      paramLabel = "PARAMETER=VALUE",
      description =
          "With --correlation: a parameter of the model. A concentration is 2 by default.")
  private List<String> settings = new ArrayList<>();

  @Mixin private DataOptions options;

  /** The other commands require the file that {@link ReadingOptions} names. */
  static final class OptionalData implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      PositionalParamSpec data = command.positionalParameters().get(0);
      return command
          .remove(data)
          .addPositional(data.toBuilder().index("0").arity("0..1").required(false).build());
    }
  }

  @Override
  public void run() {
    boolean hasData = !spec.commandLine().getParseResult().matchedPositionals().isEmpty();
    if (hasData == (correlation != null)) {
      throw new BadInputException(
          "sample-size takes either a file of pilot data or --correlation R"
              + (hasData ? ", not both" : ""));
    }
    if (correlation == null) {
      fromPilot();
    } else {
      fromCorrelation(correlation);
    }
  }

  private void fromPilot() {
    if (!settings.isEmpty()) {
      throw new BadInputException("--set goes with --correlation. A pilot needs no parameters");
    }
    Design design = model().design();
    SampleSizeSearch search = search(design);
    options.analyse(
        design,
        spec.commandLine(),
        n -> List.of(search.test()),
        (data, verdict) ->
            new PilotPrintout(
                data, withProgress(progress -> PilotAnalysis.of(verdict, search, progress))));
  }

  private void fromCorrelation(double target) {
    refuseOptionsForData();
    if (!(Math.abs(target) < 1) || target == 0) {
      throw new BadInputException(
          "--correlation must lie between -1 and 1 and not be 0, but is " + Formats.exact(target));
    }
    Model model = model();
    if (model.design().measure() != Design.Measure.FISHER_LEE) {
      throw new BadInputException(
          "--correlation is that of two angles. For an angle and a number give pilot data, or solve"
              + " a study of the model "
              + model.id());
    }
    boolean json = options.isJson();
    SampleSizeSearch search = search(model.design());
    Assumption chosen = assume(model, target, settings, search);
    Optional<Assumption> normal =
        modelName == null
            ? Optional.of(assume(Settings.model(NORMAL_MODEL), target, NORMAL_SETTINGS, search))
            : Optional.empty();
    CorrelationPrintout printout = new CorrelationPrintout(target, search, chosen, normal);
    if (json) {
      printout.printJson(spec.commandLine().getOut());
    } else {
      printout.printText(spec.commandLine().getOut());
    }
  }

  private Assumption assume(
      Model model, double target, List<String> values, SampleSizeSearch search) {
    Cell cell =
        Settings.cellWithCorrelation(model, target, values, spec.commandLine().getErr()::println);
    return new Assumption(
        model, cell, withProgress(progress -> search.solve(model, cell, progress)));
  }

  private Model model() {
    return Choices.model(Objects.requireNonNullElse(modelName, USUAL_MODEL), Model::hasNull);
  }

  private SampleSizeSearch search(Design design) {
    options.sign(Catalog.hasTestWithOption(design, TestChoice.SIGN));
    return SampleSizeSearch.of(options.verdictTest(design), alpha, power, options.seed());
  }

  private void refuseOptionsForData() {
    CommandSpec forData = Objects.requireNonNull(spec.mixins().get("options"));
    spec.commandLine().getParseResult().matchedOptions().stream()
        .map(option -> option.longestName())
        .filter(name -> forData.findOption(name) != null && !WITHOUT_DATA.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInputException(name + " goes with pilot data, not with --correlation");
            });
  }

  /** A search revises the work that it expects, but the bar never goes back. */
  private <T> T withProgress(Function<DoubleConsumer, T> work) {
    try (Progress progress = Progress.ifSlow(spec.commandLine().getErr(), "Searching", 1)) {
      double[] done = {0};
      T result =
          work.apply(
              share -> {
                double step = Math.max(0, share - done[0]);
                done[0] += step;
                progress.advance(step);
              });
      progress.advance(1 - done[0]);
      return result;
    }
  }
}
