package org.circpower.jobs.cli;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.power.AssumedEffect;
import org.circpower.internal.power.PilotAnalysis;
import org.circpower.internal.power.PlannedTest;
import org.circpower.internal.power.SampleSizeSearch;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.printout.EffectPrintout;
import org.circpower.jobs.printout.PilotPrintout;
import org.circpower.jobs.printout.SampleSizeWords;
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
    description = "Say how large a sample must be, from pilot data or for an effect that you name.",
    sortOptions = false,
    modelTransformer = SampleSizeCommand.OptionalData.class)
final class SampleSizeCommand implements Runnable {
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
      names = "--n",
      paramLabel = "N",
      description = "Also give the power with N rows, in all groups together.")
  private @Nullable String givenSize;

  @Mixin private EffectOptions effects;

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
    long sources = effects.effectsNamed() + (hasData ? 1 : 0);
    if (sources != 1) {
      throw new BadInputException(
          "sample-size takes either pilot data or "
              + EffectOptions.FLAGS
              + (sources > 1
                  ? ", and only one of them. To plan for a shift with the spread of a pilot, take kappa from circpower fit, and give --set kappa=K"
                  : ""));
    }
    if (hasData) {
      fromPilot();
    } else {
      fromEffect();
    }
  }

  private void fromPilot() {
    options.analyse(
        effects.designOfPilot(),
        spec.commandLine(),
        data -> List.of(search(data.design(), options.verdictTest(data.design())).planned().test()),
        (data, tests) -> {
          Design design = tests.data().design();
          SampleSizeSearch search = search(design, tests.results().get(0).test());
          return new PilotPrintout(
              data,
              withProgress(progress -> PilotAnalysis.of(tests, search, progress)),
              words(search, design));
        });
  }

  private void fromEffect() {
    refuseOptionsForData();
    options.isJson(); // a mistake in it is refused before the work
    AssumedEffect effect = effects.effect(spec.commandLine().getErr()::println);
    SampleSizeSearch search = search(effect.design(), options.verdictTest(effect.design()));
    EffectPrintout printout =
        new EffectPrintout(
            effect,
            withProgress(progress -> effect.solve(search, progress)),
            words(search, effect.design()));
    options.print(spec.commandLine(), printout::printText, printout::printJson, List::of);
  }

  /** Refuses options that do not suit the design. */
  private SampleSizeSearch search(Design design, HypothesisTest test) {
    options.sign(Catalog.hasTestWithOption(design, TestChoice.SIGN));
    return SampleSizeSearch.of(
        PlannedTest.of(test, alpha, options.seed()), power, givenSize(design));
  }

  private OptionalInt givenSize(Design design) {
    if (givenSize == null) {
      return OptionalInt.empty();
    }
    int n = Choices.count("--n", givenSize, SampleSizeSearch.LARGEST_SIZE);
    if (n < design.fewestRows()) {
      throw new BadInputException(
          "--n must be at least %d, the fewest rows of %s that can be tested, but is %d"
              .formatted(design.fewestRows(), design.inWords(), n));
    }
    return OptionalInt.of(n);
  }

  private SampleSizeWords words(SampleSizeSearch search, Design design) {
    return new SampleSizeWords(search, design, spec.root().version()[0]);
  }

  private void refuseOptionsForData() {
    CommandSpec forData = Objects.requireNonNull(spec.mixins().get("options"));
    spec.commandLine().getParseResult().matchedOptions().stream()
        .map(option -> option.longestName())
        .filter(name -> forData.findOption(name) != null && !WITHOUT_DATA.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInputException(
                  name
                      + " goes with pilot data, not with "
                      + EffectOptions.FLAGS
                      + (name.equals("--units")
                          ? ". Write a shift with its unit, as in --shift 30deg"
                          : ""));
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
