package org.circpower.internal.language;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.text.Formats;

/** Turns the direction of {@code v_test(direction=90deg)} into the radians that the test takes. */
public final class DirectionOption {
  private static final String NAME = "direction";

  private DirectionOption() {}

  /** Where there are no data, a bare number is radians. */
  static String inStudy(Word test) {
    return converted(test, word -> NumberParser.direction(NumberParser.radians(NAME, word)));
  }

  /**
   * On data, a bare number is in their unit.
   *
   * @param period of the data's angles, in that unit
   * @param turn the unit's own period, which is twice as long for axes
   */
  public static String onData(Word test, double period, double turn) {
    return converted(
        test,
        word ->
            NumberParser.withUnit(word)
                .map(radians -> radians.doubleValue() * (turn / period))
                .orElseGet(() -> bare(word, turn) * (Angles.TAU / period)));
  }

  private static double bare(Word word, double turn) {
    double value = NumberParser.decimal(NAME, word).doubleValue();
    if (turn == 360 && value != 0 && Math.abs(value) <= Angles.TAU) {
      throw word.error(
          "%s = %2$s could be degrees or radians; write %2$sdeg or %2$srad"
              .formatted(NAME, word.text()));
    }
    return turn == Angles.TAU ? NumberParser.radians(NAME, word).doubleValue() : value;
  }

  private static String converted(Word test, ToDoubleFunction<Word> radians) {
    ComponentName name = ComponentName.parse(test.text());
    String direction = name.options().get(NAME);
    if (direction == null || !Names.ids(Catalog.tests()).contains(name.id())) {
      return test.text();
    }
    Map<String, String> options = new LinkedHashMap<>(name.options());
    double angle = radians.applyAsDouble(new Word(test.where(), direction));
    options.put(NAME, Formats.typed(Angles.wrap(angle)));
    return new ComponentName(name.id(), options).toString();
  }
}
