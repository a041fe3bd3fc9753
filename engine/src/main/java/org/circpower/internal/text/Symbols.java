package org.circpower.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circpower.internal.text.Text.Span;
import org.jspecify.annotations.Nullable;

/** Names as a journal prints them, by their form alone: kappa12 is κ₁₂ and r2_abs is |r₂|. */
public final class Symbols {
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψω";

  /** Those that differ from Latin ones. */
  private static final String GREEK_CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ";

  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau upsilon phi chi psi omega")
              .split(" "));
  private static final Pattern SYMBOL =
      Pattern.compile(
          "("
              + String.join("|", GREEK_NAMES)
              + "|[a-z])(\\d*)(plus)?(?:(_abs)|(_squared)|_([a-z]{5,}))?");
  private static final Pattern RUN = Pattern.compile("[A-Za-z]+");
  private static final Pattern LIKELIHOOD_RATIO = Pattern.compile("lrt(_[a-z0-9]+)+");

  private static final String LETTER = "[A-Za-z" + GREEK_LETTERS + GREEK_CAPITALS + "]";

  /** Letters and digits, or several such runs between braces. */
  private static final String SCRIPT =
      "(?:" + LETTER + "|\\d)++|\\{(?:" + LETTER + "|[\\d,.+-])++\\}";

  /** One letter or a Greek letter's name, with a subscript, a superscript or both: T_n, U^2. */
  private static final Pattern SCRIPTED =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_.\\\\^])((?i:"
              + String.join("|", GREEK_NAMES)
              + ")|"
              + LETTER
              + ")(?=[_^])(?:_("
              + SCRIPT
              + "))?(?:\\^("
              + SCRIPT
              + "))?(?![\\p{L}\\p{N}_^])");

  private Symbols() {}

  /** The name of a parameter, test or estimator. One of no known form stays as it is. */
  public static Text of(String name) {
    Matcher symbol = SYMBOL.matcher(name);
    if (symbol.matches()) {
      return symbol(symbol);
    }
    if (LIKELIHOOD_RATIO.matcher(name).matches()) {
      String words = name.replace('_', ' ').replaceAll("([a-z])(\\d)", "$1 $2");
      return Text.spelled(name, "LRT" + words.substring(3).replaceAll("\\bump\\b", "UMP"));
    }
    return Text.of(name);
  }

  /**
   * Words, of which each that is a name, or a letter with scripts such as T_{n,lambda}, is printed
   * as one.
   */
  public static Text phrase(String words) {
    List<Text> parts = new ArrayList<>();
    int end = 0;
    for (Matcher symbol = SCRIPTED.matcher(words); symbol.find(); ) {
      if (!SYMBOL.matcher(symbol.group()).matches()) {
        parts.add(names(words.substring(end, symbol.start())));
        parts.add(
            new Text(
                List.of(
                    new Span(
                        symbol.group(),
                        letter(symbol.group(1)),
                        true,
                        script(symbol.group(2)),
                        script(symbol.group(3))))));
        end = symbol.end();
      }
    }
    parts.add(names(words.substring(end)));
    return Text.join("", parts);
  }

  private static String script(@Nullable String typed) {
    return typed == null
        ? ""
        : RUN.matcher(typed.replaceAll("[{}]", "")).replaceAll(run -> letter(run.group()));
  }

  /** The Greek letter of this name, such as delta or Delta, or else the name itself. */
  private static String letter(String name) {
    return (GREEK_LETTERS + GREEK_CAPITALS)
        .chars()
        .filter(c -> greekName(c).equals(name))
        .mapToObj(Character::toString)
        .findFirst()
        .orElse(name);
  }

  private static Text names(String words) {
    return Text.of(
        Arrays.stream(words.split("(?<=[ ,])|(?=[ ,])", -1))
            .map(word -> word.equals("a") ? Text.of(word) : of(word))
            .toArray());
  }

  /** A significance level: α = 0.05. */
  public static Text level(double alpha) {
    return Text.of(of("alpha"), " = ", Formats.exact(alpha));
  }

  /** The English name of a Greek letter, or the empty string for any other character. */
  public static String greekName(int character) {
    if (GREEK_CAPITALS.indexOf(character) >= 0) {
      String small = greekName(Character.toLowerCase(character));
      return small.substring(0, 1).toUpperCase(Locale.ROOT) + small.substring(1);
    }
    int index = GREEK_LETTERS.indexOf(character);
    return index < 0 ? "" : GREEK_NAMES.get(index);
  }

  private static Text symbol(Matcher name) {
    String letter = letter(name.group(1));
    String below = name.group(2) + (name.group(6) == null ? "" : name.group(6));
    String above = (name.group(3) == null ? "" : "+") + (name.group(5) == null ? "" : "2");
    Text symbol = new Text(List.of(new Span(name.group(), letter, true, below, above)));
    Text bar = Text.spelled("", "|");
    return name.group(4) == null ? symbol : Text.of(bar, symbol, bar);
  }
}
