package org.circpower.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.circpower.internal.language.AssumedCell;
import org.circpower.internal.language.Node.Word;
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
  static final String FLAGS = "--correlation, --resultant or --shift";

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
      names = "--resultant",
      paramLabel = "R",
      description = "In place of DATA: the mean resultant length of one angle to plan for.")
  private @Nullable Double resultant;

  @Option(
      names = "--shift",
      paramLabel = "ANGLE",
      description =
          "In place of DATA: the angle between the mean directions of two groups, such as 30deg.")
  private @Nullable String shift;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "cylinder for an angle and a number. Without DATA, the model to take as the population"
              + " (default: bvm, one_angle or two_groups).")
  private @Nullable String modelName;

  @Option(
      names = "--set",
      paramLabel = "PARAMETER=VALUE",
      description =
          "Without DATA: a parameter of the model, such as kappa=2, share1=0.3 or rounding=10deg.")
  private List<String> settings = new ArrayList<>();

  long effectsNamed() {
    return Stream.of(correlation, resultant, shift).filter(Objects::nonNull).count();
  }

  /** What the rows of a pilot hold, if a model says so. */
  Optional<Design> designOfPilot() {
    if (!settings.isEmpty()) {
      throw new BadInputException("--set goes with " + FLAGS + ". A pilot needs no parameters");
    }
    return Optional.ofNullable(modelName).map(name -> Choices.model(name, Model::hasNull).design());
  }

  /** The one effect that {@linkplain #effectsNamed is named}. */
  AssumedEffect effect(Consumer<String> notes) {
    if (correlation != null) {
      return correlation(correlation, notes);
    }
    return resultant != null
        ? resultant(resultant, notes)
        : shift(Objects.requireNonNull(shift), notes);
  }

  private AssumedEffect correlation(double size, Consumer<String> notes) {
    Model model = model("bvm");
    Text inWords = checked(size, model.design().measure());
    Cell cell = Settings.cellWithEffect(model, size, settings, notes);
    return new AssumedEffect(
        size,
        inWords,
        Population.of(model, cell, model.id()),
        modelName == null ? Optional.of(likeNormalVariables(size, notes)) : Optional.empty(),
        Text.of(
            "A correlation does not fix n by itself: the spread of the angles and the form of their"
                + " association matter too. --model and --set change both, and a pilot measures"
                + " them."));
  }

  private static Population likeNormalVariables(double size, Consumer<String> notes) {
    Model model = Settings.model("wrapped_normal");
    return new Population(
        model,
        Settings.cellWithEffect(model, size, NORMAL_SETTINGS, notes),
        Text.of("like normal variables"),
        Text.of("concentrated angles that are related like two normal variables"));
  }

  private AssumedEffect resultant(double size, Consumer<String> notes) {
    Model model = model("one_angle");
    Text inWords = checked(size, model.design().measure());
    return new AssumedEffect(
        size,
        inWords,
        population(model, size, settings, model.id(), notes),
        Optional.empty(),
        Text.of(
            "Half the mean resultant length takes about four times as many angles, or more. The"
                + " shape of the distribution usually matters less, and --model changes it. Two"
                + " opposite preferred directions cancel in a mean resultant length, so plan for"
                + " those from a pilot."));
  }

  private AssumedEffect shift(String angle, Consumer<String> notes) {
    double size = AssumedCell.angleWithUnit(new Word("--shift", angle));
    if (size == 0 || Math.abs(size) > Math.PI) {
      throw new BadInputException(
          "--shift must lie between -180deg and 180deg and not be 0, but is " + angle);
    }
    Model model = model("two_groups");
    boolean isSpreadKnown =
        modelName != null || settings.stream().anyMatch(one -> one.strip().startsWith("kappa"));
    List<String> wider = Stream.concat(settings.stream(), Stream.of("kappa=1")).toList();
    return new AssumedEffect(
        size,
        Text.fill("a shift of %s between two groups", AssumedEffect.degrees(size)),
        population(model, size, settings, isSpreadKnown ? model.id() : "kappa = 2", notes),
        isSpreadKnown
            ? Optional.empty()
            : Optional.of(population(model, size, wider, "kappa = 1", any -> {})),
        Text.of(
            "The spread within the groups matters as much as the shift. A concentration (kappa) of"
                + " 1, 2 or 4 is a circular standard deviation of 73, 49 or 31 degrees, and halving"
                + " kappa takes about two to four times as many angles. --set kappa=2 states yours."
                + " circpower fit measures it from earlier data."));
  }

  private static Population population(
      Model model, double size, List<String> settings, String label, Consumer<String> notes) {
    return Population.of(model, Settings.cellWithEffect(model, size, settings, notes), label);
  }

  /** The effect in words, if the measure can have this size. */
  private static Text checked(double size, Design.Measure measure) {
    boolean signed = measure.isSigned();
    if (!(size < 1 && size > (signed ? -1 : 0)) || size == 0) {
      throw new BadInputException(
          "--%s is the %s here, and must lie between %s, but is %s"
              .formatted(
                  measure.key(),
                  measure,
                  signed ? "-1 and 1 and not be 0" : "0 and 1",
                  Formats.exact(size)));
    }
    return Text.fill("a %s of %s", measure.toString(), Formats.exact(size));
  }

  /** The usual model, or one that the user names whose effect has the same key. */
  private Model model(String usual) {
    String key = Settings.model(usual).design().measure().key();
    return Choices.model(
        Objects.requireNonNullElse(modelName, usual),
        model -> model.hasNull() && model.design().measure().key().equals(key));
  }
}
