package org.circpower.jobs.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one cell says.
 *
 * @param value in the unit of its kind; NaN for a missing value or text
 */
record Entry(Kind kind, double value) {
  /** The way that a cell is written. */
  enum Kind {
    MISSING(null),
    TEXT(null),
    NUMBER(null),
    DEGREES(AngleUnit.DEGREES),
    RADIANS(AngleUnit.RADIANS),
    COMPASS(AngleUnit.DEGREES),
    CLOCK(AngleUnit.HOURS);

    private final @Nullable AngleUnit unit;

    Kind(@Nullable AngleUnit unit) {
      this.unit = unit;
    }

    @Nullable AngleUnit unit() {
      return unit;
    }
  }

  static final Entry MISSING = new Entry(Kind.MISSING, Double.NaN);
  private static final Entry TEXT = new Entry(Kind.TEXT, Double.NaN);

  private static final Set<String> MISSING_WORDS =
      Set.of("", "na", "nan", "-nan", "n/a", "#n/a", "<na>", "null", "none", ".", "-", "--");

  private static final List<String> COMPASS_POINTS =
      List.of("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" "));

  private static final String DECIMAL = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*[\\d.]) ?(?:(°|deg(?:rees?)?)|(rad(?:ians?)?)|(h|hrs?|hours?)|° ?[cf])");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "([-+]?)(\\d+) ?° ?" + DECIMAL + " ?['′’](?: ?" + DECIMAL + " ?(?:[\"”]|''|′′))?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d\\d?)(?:[:h]([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?)? ?(?:([ap])\\.?m\\.?)?");

  static Entry of(String cell) {
    return of(cell, null);
  }

  /** With no decimal mark given, a lone point or comma is taken for one. */
  static Entry of(String cell, @Nullable DecimalMark mark) {
    double number = Numerals.parse(cell, mark);
    return Double.isNaN(number)
        ? spelledOut(normalized(cell), mark)
        : new Entry(Kind.NUMBER, number);
  }

  boolean isValue() {
    return !Double.isNaN(value);
  }

  boolean isText() {
    return kind == Kind.TEXT;
  }

  /** Folds case, full-width digits, and the look-alikes of the degree and minus signs. */
  private static String normalized(String cell) {
    String signs = cell.replace('º', '°').replace('˚', '°').replace('−', '-').replace('–', '-');
    return Normalizer.normalize(signs, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static Entry spelledOut(String text, @Nullable DecimalMark mark) {
    if (MISSING_WORDS.contains(text)) {
      return MISSING;
    }
    if (text.chars().noneMatch(Character::isDigit)) {
      return compassPoint(text);
    }
    double number = Numerals.parse(text, mark);
    if (!Double.isNaN(number)) {
      return new Entry(Kind.NUMBER, number);
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return clockTime(clock);
    }
    Matcher withUnit = WITH_UNIT.matcher(text);
    if (withUnit.matches()) {
      return valueOrText(kindOf(withUnit), Numerals.parse(withUnit.group(1), mark));
    }
    Matcher parts = SEXAGESIMAL.matcher(text);
    return parts.matches() ? degreesAndMinutes(parts) : TEXT;
  }

  private static Entry compassPoint(String text) {
    String letters =
        text.replace("north", "n").replace("east", "e").replace("south", "s").replace("west", "w");
    int point = COMPASS_POINTS.indexOf(letters.replace("-", "").replace(" ", ""));
    return point < 0 ? TEXT : new Entry(Kind.COMPASS, 22.5 * point);
  }

  private static Entry clockTime(Matcher clock) {
    double hour = part(clock, 1);
    String half = clock.group(4);
    if (half != null) {
      hour = hour > 12 ? Double.NaN : hour % 12 + (half.equals("p") ? 12 : 0);
    }
    return valueOrText(Kind.CLOCK, hour + part(clock, 2) / 60 + part(clock, 3) / 3600);
  }

  private static Entry degreesAndMinutes(Matcher parts) {
    double minutes = part(parts, 3);
    double seconds = part(parts, 4);
    double degrees = part(parts, 2) + minutes / 60 + seconds / 3600;
    return minutes < 60 && seconds < 60
        ? valueOrText(Kind.DEGREES, parts.group(1).equals("-") ? -degrees : degrees)
        : TEXT;
  }

  /** A temperature, such as 12 °C, is a plain number. */
  private static Kind kindOf(Matcher withUnit) {
    if (withUnit.start(2) >= 0) {
      return Kind.DEGREES;
    }
    if (withUnit.start(3) >= 0) {
      return Kind.RADIANS;
    }
    return withUnit.start(4) >= 0 ? Kind.CLOCK : Kind.NUMBER;
  }

  private static double part(Matcher matcher, int group) {
    String digits = matcher.group(group);
    return digits == null ? 0 : Numerals.parse(digits, null);
  }

  private static Entry valueOrText(Kind kind, double value) {
    return Double.isNaN(value) ? TEXT : new Entry(kind, value);
  }
}
