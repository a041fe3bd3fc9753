package org.circpower.internal.power;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.Text;

/**
 * An effect that a study is planned for where there is no pilot. One number seldom fixes n, so the
 * effect comes with populations that have it.
 *
 * @param key names the effect's measure to programs: "correlation"
 * @param inWords "a Fisher-Lee correlation of 0.3"
 * @param alternative a second population to allow for, where the user has chosen none
 */
public record AssumedEffect(
    String key, double value, Text inWords, Population assumed, Optional<Population> alternative) {

  /**
   * A population that has the effect.
   *
   * @param label names it in a table
   * @param inWords can follow "assuming"
   */
  public record Population(Model model, Cell cell, Text label, Text inWords) {
    /** Described by its model and every parameter's value. */
    public static Population of(Model model, Cell cell) {
      List<Text> values =
          model.parameters().stream()
              .map(one -> Text.of(one.name(), " = ", one.format(cell.get(one.name()))))
              .toList();
      String description = model.description();
      return new Population(
          model,
          cell,
          Text.of(model.id()),
          Text.fill(
              "%s, namely the model %s with %s",
              Character.toLowerCase(description.charAt(0)) + description.substring(1),
              model.id(),
              Text.list(values)));
    }
  }

  /**
   * What a study of the effect needs.
   *
   * @param harder for the alternative population, if that needs more than the assumed one
   */
  public record Sizes(Scenario assumed, Optional<Scenario> harder) {
    /** The one to plan for. */
    public Scenario planned() {
      return harder.orElse(assumed);
    }
  }

  public Sizes solve(SampleSizeSearch search, DoubleConsumer progress) {
    double parts = alternative.isPresent() ? 2 : 1;
    Scenario first =
        search.solve(assumed.model(), assumed.cell(), share -> progress.accept(share / parts));
    return new Sizes(
        first,
        alternative
            .map(
                other ->
                    search.solve(
                        other.model(), other.cell(), share -> progress.accept((1 + share) / 2)))
            .filter(other -> other.needsMoreThan(first)));
  }
}
