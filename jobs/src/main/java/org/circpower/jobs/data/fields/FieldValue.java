package org.circpower.jobs.data.fields;

import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one field says by itself. {@link FieldReader} settles what depends on its column.
 *
 * @param value in the unit of its notation, or the seconds since 1970 of a date; NaN for a missing
 *     value or text
 */
public record FieldValue(Notation notation, double value) {
  public static final FieldValue MISSING = new FieldValue(Notation.MISSING, Double.NaN);

  /**
   * Stands for a missing value in a column that a program passes in. No real label has this text.
   */
  public static final String ABSENT = "\0";

  public static final FieldValue TEXT = new FieldValue(Notation.TEXT, Double.NaN);

  private static final Set<String> MISSING_WORDS =
      Set.of(
          ABSENT, "", "na", "nan", "-nan", "n/a", "#n/a", "<na>", "null", "none", ".", "-", "--");

  private static final String DECIMAL = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*[\\d.]) ?(?:(°|deg(?:rees?)?)|(rad(?:ians?)?)|(h|hrs?|hours?)|° ?[cf])");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "([-+]?)(\\d+) ?° ?" + DECIMAL + " ?['′’](?: ?" + DECIMAL + " ?(?:[\"”]|''|′′))?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,6})(?:[:h]([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?)? ?(?:([ap])\\.?m\\.?)?");

  public static FieldValue of(String field) {
    return of(field, null);
  }

  /** With no decimal mark given, a lone point or comma is taken for one. */
  public static FieldValue of(String field, @Nullable DecimalMark mark) {
    double number = Numerals.parse(field, mark);
    return Double.isNaN(number)
        ? spelledOut(normalized(field), mark)
        : new FieldValue(Notation.NUMBER, number);
  }

  public boolean isValue() {
    return !Double.isNaN(value);
  }

  public boolean isText() {
    return notation == Notation.TEXT;
  }

  /** Folds case, full-width digits, and the look-alikes of the degree and minus signs. */
  private static String normalized(String field) {
    String signs = field.replace('º', '°').replace('˚', '°').replace('−', '-').replace('–', '-');
    return Normalizer.normalize(signs, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static FieldValue spelledOut(String text, @Nullable DecimalMark mark) {
    if (MISSING_WORDS.contains(text)) {
      return MISSING;
    }
    if (text.chars().noneMatch(Character::isDigit)) {
      int month = Dates.month(text);
      return month > 0 ? new FieldValue(Notation.MONTH, month) : onCompass(text);
    }
    double number = Numerals.parse(text, mark);
    if (!Double.isNaN(number)) {
      return new FieldValue(Notation.NUMBER, number);
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return clockTime(clock);
    }
    Matcher withUnit = WITH_UNIT.matcher(text);
    if (withUnit.matches()) {
      return valueOrText(notationOf(withUnit), Numerals.parse(withUnit.group(1), mark));
    }
    Matcher parts = SEXAGESIMAL.matcher(text);
    if (parts.matches()) {
      return degreesAndMinutes(parts);
    }
    LocalDateTime date = Dates.parse(text);
    return date == null
        ? onCompass(text)
        : new FieldValue(Notation.DATE, (double) date.toEpochSecond(ZoneOffset.UTC));
  }

  private static FieldValue onCompass(String text) {
    return valueOrText(Notation.COMPASS, Compass.degrees(text));
  }

  private static FieldValue clockTime(Matcher clock) {
    double hour = part(clock, 1);
    String half = clock.group(4);
    if (half != null) {
      hour = hour > 12 ? Double.NaN : hour % 12 + (half.equals("p") ? 12 : 0);
    }
    return valueOrText(Notation.CLOCK, hour + part(clock, 2) / 60 + part(clock, 3) / 3600);
  }

  private static FieldValue degreesAndMinutes(Matcher parts) {
    double minutes = part(parts, 3);
    double seconds = part(parts, 4);
    double degrees = part(parts, 2) + minutes / 60 + seconds / 3600;
    return minutes < 60 && seconds < 60
        ? valueOrText(Notation.DEGREES, parts.group(1).equals("-") ? -degrees : degrees)
        : TEXT;
  }

  /** A temperature, such as 12 °C, is a plain number. */
  private static Notation notationOf(Matcher withUnit) {
    if (withUnit.start(2) >= 0) {
      return Notation.DEGREES;
    }
    if (withUnit.start(3) >= 0) {
      return Notation.RADIANS;
    }
    return withUnit.start(4) >= 0 ? Notation.CLOCK : Notation.NUMBER;
  }

  private static double part(Matcher matcher, int group) {
    String digits = matcher.group(group);
    return digits == null ? 0 : Numerals.parse(digits, null);
  }

  private static FieldValue valueOrText(Notation notation, double value) {
    return Double.isNaN(value) ? TEXT : new FieldValue(notation, value);
  }
}
