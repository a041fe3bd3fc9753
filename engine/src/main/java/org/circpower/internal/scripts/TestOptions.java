package org.circpower.internal.scripts;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.circpower.internal.scripts.Signature.Argument;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;

/** Reads the options in a test's name, which are values for its function's further arguments. */
final class TestOptions {
  /** Users quote a word as they would in R or Python, and need not. */
  private static final Pattern QUOTED = Pattern.compile("(['\"])(.*)\\1");

  private final Function<String, BadInputException> refusal;
  private final TreeMap<String, Value> values = new TreeMap<>();
  private final String id;

  /**
   * {@code vectors} is a sentence on what comes before the options, and {@code refusal} completes
   * one about the function.
   */
  TestOptions(
      ComponentName given,
      List<Argument> further,
      String vectors,
      Function<String, BadInputException> refusal) {
    this.refusal = refusal;
    given
        .options()
        .forEach((option, text) -> values.put(option, read(find(option, further), text)));
    Map<String, String> shown = new TreeMap<>();
    for (Argument argument : further) {
      Value value = values.get(argument.name());
      if (value == null && argument.isRequired()) {
        throw refusal.apply(
            "needs a value, as in %s(%s=1). %s, and any further argument is an option"
                .formatted(given.id(), argument.name(), vectors));
      }
      if (value != null && !argument.hasDefault(value)) {
        shown.put(argument.name(), value.toString());
      }
    }
    id = new ComponentName(given.id(), shown).toString();
  }

  Map<String, Value> values() {
    return values;
  }

  /** The function's name, with those options that differ from their defaults. */
  String id() {
    return id;
  }

  private Argument find(String option, List<Argument> further) {
    List<String> allowed = further.stream().map(Argument::name).toList();
    if (!allowed.contains(option)) {
      throw refusal.apply(
          "has no option '%s'. Allowed: %s"
              .formatted(option, allowed.isEmpty() ? "none" : String.join(", ", allowed)));
    }
    return further.get(allowed.indexOf(option));
  }

  /** Where the default is a number a word is a slip, and R would compare it as text. */
  private Value read(Argument argument, String text) {
    double number = Formats.parse(text);
    if (!Double.isNaN(number)) {
      return Value.of(number);
    }
    String word = QUOTED.matcher(text).replaceFirst("$2");
    if (argument.hasNumericDefault() || !Value.isWord(word)) {
      throw refusal.apply(
          "can be given only a number%s for %s, not '%s'"
              .formatted(argument.hasNumericDefault() ? "" : " or a word", argument.name(), text));
    }
    return Value.of(word);
  }
}
