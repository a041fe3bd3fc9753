package org.circpower.internal.power;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/**
 * An effect that a study is planned for when there is no pilot. One number seldom fixes n, so the
 * effect comes with populations that have it.
 *
 * @param size by the measure of the populations' design
 * @param inWords "a Fisher-Lee correlation of 0.3"
 * @param alternative a second population to allow for, if the user has chosen none
 * @param caveat tells the user what else the answer depends on
 */
public record AssumedEffect(
    double size, Text inWords, Population assumed, Optional<Population> alternative, Text caveat) {

  /**
   * A population that has the effect.
   *
   * @param label names it in a table
   * @param inWords can follow "assuming"
   */
  public record Population(Model model, Cell cell, Text label, Text inWords) {
    private static Text value(Parameter parameter, double value) {
      return parameter.isAngle() && value % Math.PI != 0
          ? degrees(value)
          : Text.of(parameter.format(value));
    }

    /** Described by its model, every parameter's value and any rounding. */
    public static Population of(Model model, Cell cell, String label) {
      List<Text> values =
          model.parameters().stream()
              .map(one -> Text.of(one.name(), " = ", value(one, cell.get(one.name()))))
              .toList();
      double step = Rounding.isIn(cell, model) ? cell.get(Rounding.STEP.name()) : 0;
      return new Population(
          model,
          cell,
          Text.of(label),
          Text.fill(
              "%s (the model %s with %s)%s",
              model.inWords(),
              model.id(),
              Text.list(values),
              step == 0 ? Text.EMPTY : Text.of(", with the angles rounded to ", degrees(step))));
    }
  }

  /** What a study needs in the assumed population, and in the alternative one if there is one. */
  public record Sizes(Scenario assumed, Optional<Scenario> alternative) {
    public boolean isAlternativeHarder() {
      return alternative.filter(other -> other.needsMoreThan(assumed)).isPresent();
    }

    /** The one that needs more rows. */
    public Scenario planned() {
      return isAlternativeHarder() ? alternative.orElseThrow() : assumed;
    }
  }

  /** "22.5 degrees". */
  public static Text degrees(double radians) {
    double degrees = Math.rint(1000 * Math.toDegrees(radians)) / 1000;
    return Text.of(Formats.exact(degrees), Math.abs(degrees) == 1 ? " degree" : " degrees");
  }

  public Design design() {
    return assumed.model().design();
  }

  public Sizes solve(SampleSizeSearch search, DoubleConsumer progress) {
    double parts = alternative.isPresent() ? 2 : 1;
    return new Sizes(
        search.solve(assumed.model(), assumed.cell(), share -> progress.accept(share / parts)),
        alternative.map(
            other ->
                search.solve(
                    other.model(), other.cell(), share -> progress.accept((1 + share) / 2))));
  }
}
