package org.circpower.internal.language;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.circpower.internal.language.Node.Entry;
import org.circpower.internal.language.Node.Mapping;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.StudyDefinition;

/** The values that one key of a grid takes: a number, a range, a word, or a list of these. */
final class GridValues {
  private static final List<String> RANGE_KEYS = List.of("from", "to", "step");

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.+ -]{1,100}");

  private GridValues() {}

  /** Whether the entry gives words. One that starts as a number does is a mistyped number. */
  static boolean areWords(Parameter parameter, Entry entry) {
    return parameter.isWord()
        || (parameter.kind() == Parameter.Kind.NUMBER_OR_WORD
            && entry.items().stream()
                .allMatch(
                    item ->
                        item instanceof Word word
                            && word.text().matches("(?s)\\p{L}.*")
                            && !NumberParser.isReal(word)));
  }

  static List<String> words(Parameter parameter, Entry entry) {
    return entry.words().stream().map(word -> checked(parameter, word)).toList();
  }

  static String checked(Parameter parameter, Word word) {
    String text = word.text().strip();
    if (!(parameter.words().isEmpty()
        ? WORD.matcher(text).matches()
        : parameter.words().contains(text))) {
      String allowed =
          parameter.words().isEmpty()
              ? "a word of letters, digits, spaces and _ . + -"
              : parameter.allowedValues();
      throw word.error(parameter.name() + " must be " + allowed + ", not " + word.shown());
    }
    return text;
  }

  static List<Integer> sizes(Entry entry) {
    return expand(entry, word -> NumberParser.decimal("n", word)).stream()
        .map(
            n ->
                (int)
                    NumberParser.whole(
                        "n",
                        n.word(),
                        n.exact(),
                        StudyDefinition.MIN_SIZE,
                        StudyDefinition.MAX_SIZE))
        .toList();
  }

  static List<Double> values(Parameter parameter, Entry entry) {
    String name = parameter.name();
    boolean angular = parameter.isAngle();
    return expand(
            entry,
            word -> angular ? NumberParser.radians(name, word) : NumberParser.real(name, word))
        .stream()
        .map(value -> checked(parameter, value.exact(), value.word()))
        .toList();
  }

  /** The value as a cell holds it. */
  static double checked(Parameter parameter, BigDecimal exact, Word word) {
    if (parameter.isAngle()) {
      return NumberParser.direction(exact);
    }
    double value = exact.doubleValue();
    if (!parameter.allows(value)) {
      throw word.error(
          parameter.name() + " must be " + parameter.allowedValues() + ", not " + word.shown());
    }
    return value;
  }

  private static List<Value> expand(Entry entry, Function<Word, BigDecimal> reader) {
    List<Value> values = new ArrayList<>();
    for (Node item : entry.items()) {
      if (item instanceof Mapping range) {
        addRange(range, entry.name(), reader, values);
      } else {
        Word word = new Entry(entry.key(), item).word();
        values.add(new Value(reader.apply(word), word));
      }
    }
    return values;
  }

  private static void addRange(
      Mapping range, String name, Function<Word, BigDecimal> reader, List<Value> values) {
    range.allowOnly(RANGE_KEYS, "range key");
    BigDecimal from = reader.apply(part(range, "from"));
    BigDecimal to = reader.apply(part(range, "to"));
    BigDecimal step = reader.apply(part(range, "step"));
    if (step.signum() <= 0 || to.compareTo(from) < 0) {
      throw range.error("the range of " + name + " needs a step above 0, and from at most to");
    }
    BigDecimal steps =
        to.subtract(from)
            .divide(step, NumberParser.WIDE)
            .setScale(NumberParser.EXACT_PLACES, RoundingMode.HALF_EVEN);
    if (steps.doubleValue() + values.size() >= Grid.MAX_CELLS) {
      throw Grid.tooManyCells(range);
    }
    for (int i = 0, last = steps.intValue(); i <= last; i++) {
      BigDecimal value = from.add(step.multiply(BigDecimal.valueOf(i)), NumberParser.WIDE);
      values.add(new Value(value, new Word(range.where(), value.toString())));
    }
  }

  private static Word part(Mapping range, String key) {
    Entry entry = range.entries().get(key);
    if (entry == null) {
      throw range.error("the range has no " + key + "; write {from: 0, to: 2, step: 0.1}");
    }
    return entry.word();
  }

  private record Value(BigDecimal exact, Word word) {}
}
