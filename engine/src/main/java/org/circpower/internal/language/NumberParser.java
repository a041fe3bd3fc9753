package org.circpower.internal.language;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.text.Formats;

/**
 * Numbers and angles as people write them. They stay decimal until the last step, so that 3 × 0.1
 * is the double 0.3 and 60deg is the double π/3.
 */
final class NumberParser {
  /** Far more digits than a double has. */
  static final MathContext WIDE = new MathContext(80);

  /** Decimal places that survive a division at {@link #WIDE}. */
  static final int EXACT_PLACES = 60;

  private static final int MAX_LENGTH = 100;
  private static final BigDecimal PI = new BigDecimal(Math.PI);
  private static final BigDecimal TAU = PI.add(PI);
  private static final String DIGITS = "\\d(?:_?\\d)*";
  private static final String UNSIGNED =
      "(?:" + DIGITS + "(?:\\.(?:" + DIGITS + ")?)?|\\." + DIGITS + ")(?:e[-+]?\\d{1,3})?";
  private static final Pattern DECIMAL = Pattern.compile("[-+]?" + UNSIGNED);
  private static final Pattern TWO_NUMBERS = Pattern.compile("([-+]?\\d+),([1-9]\\d*)");
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+]?" + UNSIGNED + ") *(?:(deg|degrees?|°|º)|rad|radians?)");
  private static final Pattern OF_PI =
      Pattern.compile("([-+]?)(?:(" + UNSIGNED + ") *\\*? *)?(?:pi|π)(?: */ *(" + UNSIGNED + "))?");

  private NumberParser() {}

  static BigDecimal decimal(String name, Word word) {
    return plain(name, word, "a finite number");
  }

  static long whole(String name, Word word, long min, long max) {
    return whole(name, word, decimal(name, word), min, max);
  }

  /** Checks a value that {@code word} gave. */
  static long whole(String name, Word word, BigDecimal value, long min, long max) {
    if (value.stripTrailingZeros().scale() > 0
        || value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      String range = "from " + Formats.count(min) + " to " + Formats.count(max);
      throw word.error(name + " must be a whole number " + range + ", not " + word.shown());
    }
    return value.longValueExact();
  }

  /** A real number, which may be written like an angle, as the length of an arc is. */
  static BigDecimal real(String name, Word word) {
    return markedAngle(normalised(word)).orElseGet(() -> decimal(name, word));
  }

  /** Whether {@link #real} can read it. */
  static boolean isReal(Word word) {
    String text = normalised(word);
    return DECIMAL.matcher(text).matches() || markedAngle(text).isPresent();
  }

  /** The radians of an angle that is written with its unit, or as a multiple of π. */
  static Optional<BigDecimal> withUnit(Word word) {
    return markedAngle(normalised(word));
  }

  /** An angle in radians, not yet reduced. */
  static BigDecimal radians(String name, Word word) {
    return markedAngle(normalised(word)).orElseGet(() -> bareAngle(name, word));
  }

  /** The direction on [0, 2π), the same double however many turns were added. */
  static double direction(BigDecimal radians) {
    BigDecimal rest = radians.setScale(EXACT_PLACES, RoundingMode.HALF_EVEN).remainder(TAU);
    return Angles.wrap((rest.signum() < 0 ? rest.add(TAU) : rest).doubleValue());
  }

  private static Optional<BigDecimal> markedAngle(String text) {
    Matcher unit = WITH_UNIT.matcher(text);
    if (unit.matches()) {
      BigDecimal size = parse(unit.group(1));
      return Optional.of(unit.group(2) == null ? size : ofPi(size, BigDecimal.valueOf(180)));
    }
    Matcher fraction = OF_PI.matcher(text);
    if (!fraction.matches()) {
      return Optional.empty();
    }
    BigDecimal times = parse(fraction.group(1) + requireNonNullElse(fraction.group(2), "1"));
    BigDecimal over = parse(requireNonNullElse(fraction.group(3), "1"));
    return over.signum() == 0 ? Optional.empty() : Optional.of(ofPi(times, over));
  }

  private static BigDecimal ofPi(BigDecimal times, BigDecimal over) {
    return times.multiply(PI).divide(over, WIDE);
  }

  /** Refuses what was most likely meant as degrees. */
  private static BigDecimal bareAngle(String name, Word word) {
    BigDecimal radians = plain(name, word, "an angle such as 1.57, pi/2 or 90deg");
    if (radians.abs().compareTo(TAU.add(TAU)) > 0) {
      String text = word.text();
      throw word.error(
          name
              + ": "
              + text
              + " radians is over two turns; write "
              + text
              + "deg or "
              + text
              + "rad");
    }
    return radians;
  }

  private static BigDecimal plain(String name, Word word, String expected) {
    String text = normalised(word);
    if (DECIMAL.matcher(text).matches()) {
      return parse(text);
    }
    throw word.error(name + " must be " + expected + ", not " + word.shown() + commaHint(text));
  }

  /** Spells out what digits about a comma may have meant. */
  private static String commaHint(String text) {
    Matcher digits = TWO_NUMBERS.matcher(text);
    if (!digits.matches()) {
      return text.contains(",")
          ? ". Write decimals with a point, thousands as 20000 or 20_000, and lists as [1, 5]"
          : "";
    }
    String one =
        text.replace(
            ",", digits.group(2).length() == 3 && !digits.group(1).matches("[-+]?0") ? "" : ".");
    return ". For one number write %s, and for two [%s, %s], which a shell needs in quotes"
        .formatted(one, digits.group(1), digits.group(2));
  }

  /** What to tell a user whose angle has no unit and is over a turn, as degrees would be. */
  static Optional<String> noteOnAngle(String name, Word word) {
    String text = normalised(word);
    return DECIMAL.matcher(text).matches() && parse(text).abs().doubleValue() > Angles.TAU + 0.01
        ? Optional.of(
            "%s = %s was taken as radians; for degrees write %sdeg".formatted(name, text, text))
        : Optional.empty();
  }

  private static String normalised(Word word) {
    return word.text().length() > MAX_LENGTH
        ? ""
        : word.text().toLowerCase(Locale.ROOT).replace('−', '-');
  }

  private static BigDecimal parse(String text) {
    return new BigDecimal(text.replace("_", ""));
  }
}
