package org.circpower.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.circpower.internal.language.CorrelationKey;
import org.circpower.internal.power.AssumedEffect;
import org.circpower.internal.power.AssumedEffect.Population;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.studyfile.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which {@code sample-size} is told an effect to assume, in place of a pilot. */
final class EffectOptions {
  private static final String USUAL_MODEL = "bvm";

  private static final String NORMAL_MODEL = "wrapped_normal";

  /** So concentrated that nothing wraps. */
  private static final List<String> NORMAL_SETTINGS = List.of("sigma1=0.1", "sigma2=0.1");

  @Option(
      names = "--correlation",
      paramLabel = "R",
      description =
          "In place of DATA: the correlation to plan for. It is Fisher and Lee's, or with --model"
              + " cylinder the circular-linear one.")
  private @Nullable Double correlation;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "cylinder for an angle and a number. With --correlation, any model to take as the"
              + " population (default: bvm).")
  private @Nullable String modelName;

  @Option(
      names = "--set",
      paramLabel = "PARAMETER=VALUE",
      description =
          "With --correlation: a parameter of the model. A concentration is 2 by default.")
  private List<String> settings = new ArrayList<>();

  boolean namesAnEffect() {
    return correlation != null;
  }

  /** What the rows of a pilot hold. */
  Design designOfPilot() {
    if (!settings.isEmpty()) {
      throw new BadInputException("--set goes with --correlation. A pilot needs no parameters");
    }
    return model().design();
  }

  /** Where one {@linkplain #namesAnEffect is named}. */
  AssumedEffect effect(Consumer<String> notes) {
    double value = Objects.requireNonNull(correlation);
    Model model = model();
    Design.Measure measure = model.design().measure();
    boolean signed = measure == Design.Measure.FISHER_LEE;
    if (!(value < 1 && value > (signed ? -1 : 0)) || value == 0) {
      throw new BadInputException(
          "--correlation is the %s here, and must lie between %s, but is %s"
              .formatted(
                  measure, signed ? "-1 and 1 and not be 0" : "0 and 1", Formats.exact(value)));
    }
    return new AssumedEffect(
        CorrelationKey.NAME,
        value,
        Text.fill("a %s of %s", measure.toString(), Formats.exact(value)),
        Population.of(model, Settings.cellWithCorrelation(model, value, settings, notes)),
        modelName == null ? Optional.of(likeNormalVariables(value, notes)) : Optional.empty());
  }

  private static Population likeNormalVariables(double value, Consumer<String> notes) {
    Model model = Settings.model(NORMAL_MODEL);
    Cell cell = Settings.cellWithCorrelation(model, value, NORMAL_SETTINGS, notes);
    return new Population(
        model,
        cell,
        Text.of("like normal variables"),
        Text.of("concentrated angles that are related like two normal variables"));
  }

  private Model model() {
    return Choices.model(
        Objects.requireNonNullElse(modelName, USUAL_MODEL), Choices::isTestedOnData);
  }
}
