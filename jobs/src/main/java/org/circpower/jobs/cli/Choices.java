package org.circpower.jobs.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.jobs.studyfile.Settings;

/** Options whose value is one of a few words. */
final class Choices {
  private static final int SHORTEST_PREFIX = 3;

  private Choices() {}

  static <T> T of(String option, String given, T[] choices) {
    return of(option, given, List.of(choices), Object::toString);
  }

  /** The choice with this name in any case, or else whose name starts so, as "deg" does. */
  static <T> T of(String option, String given, List<T> choices, Function<T, String> nameOf) {
    List<String> names =
        choices.stream().map(each -> nameOf.apply(each).toLowerCase(Locale.ROOT)).toList();
    String word = given.strip().toLowerCase(Locale.ROOT);
    Stream<String> same =
        names.stream().filter(name -> word.replace("-", "_").equals(name.replace("-", "_")));
    Stream<String> longer =
        names.stream().filter(name -> word.length() >= SHORTEST_PREFIX && name.startsWith(word));
    return Stream.concat(same, longer)
        .findFirst()
        .map(name -> choices.get(names.indexOf(name)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s must be %s, but is '%s'".formatted(option, either(names), given)));
  }

  /** One of the catalog's models that suit a command, with any options. */
  static Model model(String given, Predicate<Model> suits) {
    ComponentName name = ComponentName.parse(given);
    Model model =
        of("--model", name.id(), Catalog.models().stream().filter(suits).toList(), Model::id);
    return Settings.model(new ComponentName(model.id(), name.options()).toString());
  }

  /** "a, b or c". */
  static String either(List<String> names) {
    int last = names.size() - 1;
    return (last > 0 ? String.join(", ", names.subList(0, last)) + " or " : "") + names.get(last);
  }

  /** A count as people write it: 20000, 20,000, 20_000 or 2e4. */
  static int count(String option, String text, int most) {
    String digits = text.replaceAll("[_,](?=\\d{3})", "");
    double count = digits.matches("\\+?\\d+([eE]\\d+)?") ? Double.parseDouble(digits) : 0;
    if (count < 1 || count > most) {
      throw new BadInputException(
          "%s must be a whole number from 1 to %s, but is '%s'"
              .formatted(option, Formats.count(most), text));
    }
    return (int) count;
  }
}
