package org.circpower.internal.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.circpower.internal.language.Node.Entry;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.text.Formats;

/** Completes the few settings that {@code sample-size} is given to a cell that has an effect. */
public final class AssumedCell {
  private AssumedCell() {}

  /**
   * In a model of groups, the second group is like the first unless a setting says otherwise, and
   * is turned by the effect. Any other model gets the effect from its {@link EffectKey}.
   *
   * @param grid gives the one cell that complete settings describe
   */
  public static Cell of(
      Model model,
      double size,
      Map<String, Entry> settings,
      Function<Map<String, Entry>, Cell> grid) {
    Map<String, Entry> entries = new LinkedHashMap<>(settings);
    String key = EffectKey.name(model);
    List<Parameter> second =
        model.parameters().stream().filter(one -> !one.twin().isEmpty()).toList();
    List<Parameter> turned = second.stream().filter(Parameter::isAngle).toList();
    for (Entry given : settings.values()) {
      String name = given.name();
      if (name.equals(key) || turned.stream().anyMatch(one -> one.name().equals(name))) {
        throw given.key().error("%s is already given by --%s".formatted(name, key));
      }
      if (name.equals(Rounding.STEP.name()) && !given.word().text().equals("0")) {
        angleWithUnit(given.word());
      }
    }
    second.forEach(parameter -> share(parameter, entries));
    model
        .usualSpreads()
        .forEach((name, value) -> entries.putIfAbsent(name, entry(name, Formats.typed(value))));
    if (turned.isEmpty()) {
      entries.put(key, entry(key, Formats.typed(size)));
    }
    Cell cell = grid.apply(entries);
    for (Parameter direction : turned) {
      cell = cell.with(direction.name(), Angles.wrap(cell.get(direction.name()) + size));
    }
    return cell;
  }

  /** In radians. A bare number is refused, since a small one could be degrees or radians. */
  public static double angleWithUnit(Word word) {
    return NumberParser.withUnit(word)
        .orElseThrow(
            () ->
                word.error(
                    "write the angle with its unit, as in 30deg, 0.5rad or pi/6, not "
                        + word.shown()))
        .doubleValue();
  }

  /** A name without its group's digit, such as kappa, sets both groups. */
  private static void share(Parameter second, Map<String, Entry> entries) {
    String first = second.twin();
    Entry both = entries.remove(first.substring(0, first.length() - 1));
    if (both != null) {
      for (String name : second.isAngle() ? List.of(first) : List.of(first, second.name())) {
        entries.putIfAbsent(name, new Entry(new Word(both.key().where(), name), both.value()));
      }
    }
    entries.putIfAbsent(second.name(), entry(second.name(), first));
  }

  private static Entry entry(String key, String value) {
    return new Entry(new Word("", key), new Word("", value));
  }
}
