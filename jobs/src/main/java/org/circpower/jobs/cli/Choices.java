package org.circpower.jobs.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.circpower.jobs.BadInputException;

/** Options whose value is one of a few words. */
final class Choices {
  private static final int SHORTEST_PREFIX = 3;

  private Choices() {}

  /** The choice with this name in any case, or whose name starts so, as "deg" does. */
  static <T> T of(String option, String given, T[] choices) {
    List<String> names =
        Arrays.stream(choices).map(each -> each.toString().toLowerCase(Locale.ROOT)).toList();
    String word = given.strip().toLowerCase(Locale.ROOT);
    for (int i = 0; i < choices.length; i++) {
      String name = names.get(i);
      if (word.replace("-", "_").equals(name.replace("-", "_"))
          || (word.length() >= SHORTEST_PREFIX && name.startsWith(word))) {
        return choices[i];
      }
    }
    int last = names.size() - 1;
    throw new BadInputException(
        "%s must be %s or %s, but is '%s'"
            .formatted(option, String.join(", ", names.subList(0, last)), names.get(last), given));
  }
}
