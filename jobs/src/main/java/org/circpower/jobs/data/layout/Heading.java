package org.circpower.jobs.data.layout;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.fields.HeaderWords;
import org.jspecify.annotations.Nullable;

/**
 * What stands above one column, and what its words say of the column.
 *
 * @param index from 0
 * @param title empty where the column has no name
 * @param subtitle what the rows of units and codes under the title hold
 * @param titleMayNameUnit false for a name from a program, such as to_radians(wind_deg)
 */
public record Heading(int index, String title, String subtitle, boolean titleMayNameUnit) {
  /** Neither "deg C" nor the "6 h" of "wind at 6 h" is a unit of angle, nor the h of "km/h". */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?<tens>\\b(?:10 s|tens)(?: of)? (?:°|deg\\w*))"
              + "|(?<degrees>[°º]|\\b(?:degs?|degrees?|degt|degrés?|grados|graus|gradi)\\b)"
              + "(?! (?:c|f|k|celsius|fahrenheit|days?)\\b)(?![cfk]\\b)"
              + "|\\b(?<radians>rads?|radians?)\\b"
              + "|\\b(?<hhmm>hhmm|hrmn)\\b"
              + "|(?<hours>(?<!\\d |/|[kcm]m |per )\\b(?:hours?|hrs?|(?<=. )h$)\\b)");

  private static final Map<String, FileUnit> UNIT_GROUPS =
      Map.of(
          "tens", FileUnit.TENS_OF_DEGREES,
          "degrees", FileUnit.DEGREES,
          "radians", FileUnit.RADIANS,
          "hhmm", FileUnit.HHMM,
          "hours", FileUnit.HOURS);

  private static final Pattern TURNS = anyWord("(?<=. )(?:turns|cycles|revolutions)$");

  /** "month" is a position in the year, but "months" is an age or a duration. */
  private static final Pattern MONTH = anyWord("(?<!\\d |/|per )(?:month|monat)");

  private static final Pattern DAY_OF_YEAR =
      anyWord("day ?of ?(?:the )?year|doy|[yj]day|(?:year|julian|ordinal) ?day");

  private static final String OTHER_UNITS =
      "[kcm]m|met(?:re|er)s|kg|[kc]?m[/ ][sh]|kmh|[km]ph|knots|[hk]pa|ppm|w[/ ]?m 2"
          + "|(?:°|deg) ?[cf]|celsius|fahrenheit";

  /** After a number, as in "wind at 850 hPa", the unit is that of a height. */
  private static final Pattern OTHER_UNIT = Pattern.compile("(?<=\\D )(?:" + OTHER_UNITS + ")$");

  private static final Pattern ONLY_UNIT =
      Pattern.compile(OTHER_UNITS + "|(?:°|deg|degrees) (?:t|true|m|mag|magnetic|n|north)");

  private static final String SPEEDS = "\\w*speed|w?spd|ws|velocity|\\w*geschwindigkeit";
  private static final Pattern SPEED = anyWord(SPEEDS);

  /** u and v are a wind's components, but V1 and V2 are R's names for any columns. */
  private static final Pattern QUANTITY =
      anyWord(
          SPEEDS
              + "|dist|distance|length|height|depth|width|size|weight|mass|temp|temperature?"
              + "|pressure|humidity|rain|rainfall|precipitation|concentration|amplitude|amp|power"
              + "|magnitude|count|age|[uv](?:wind|wnd)?(?! \\d$)");

  private static final Pattern ANGLE =
      anyWord(
          "w?dir|direction|angle|bearing|heading|azimuth|theta|phase|θ|phi|orientation"
              + "|\\w*richtung");

  private static final Pattern COUNTER =
      Pattern.compile("|id|index|row|rownames?|no|nr|obs|case|unnamed 0");

  public Heading(int index, String title, String subtitle) {
    this(index, title, subtitle, true);
  }

  /** Finds one of the alternatives among the {@link HeaderWords#of} of a title. */
  public static Pattern anyWord(String alternatives) {
    return Pattern.compile("\\b(?:" + alternatives + ")\\b");
  }

  /** Whether a field holds a unit and nothing else, or the dash that stands for none. */
  static boolean isUnit(String field) {
    String words = HeaderWords.of(field);
    return field.matches("\\(.*\\)|\\[.*]|-|%")
        || (ONLY_UNIT.matcher(words).matches() && !field.equals("MM"))
        || (!words.contains(" ") && unitIn("in " + words) != null);
  }

  /** The unit of angle that the subtitle or the title names. */
  public @Nullable FileUnit unit() {
    if (!titleMayNameUnit) {
      return Stream.of(FileUnit.named())
          .filter(unit -> unit.toString().equals(subtitle))
          .findFirst()
          .orElse(null);
    }
    for (String text : List.of("in " + subtitle, title)) {
      FileUnit unit =
          OTHER_UNIT.matcher(HeaderWords.of(text)).find() && !has(ANGLE) ? null : unitIn(text);
      if (unit != null) {
        return unit;
      }
    }
    if (TURNS.matcher(HeaderWords.of(title + " " + subtitle)).find()) {
      return FileUnit.TURNS;
    }
    if (has(ANGLE)) {
      return null;
    }
    if (has(DAY_OF_YEAR)) {
      return FileUnit.DAY_OF_YEAR;
    }
    return has(MONTH) ? FileUnit.MONTHS : null;
  }

  /** The last unit named, because a unit follows the name: "hour angle (deg)". */
  private static @Nullable FileUnit unitIn(String text) {
    FileUnit unit = null;
    for (Matcher found = UNIT.matcher(HeaderWords.of(text)); found.find(); ) {
      for (Map.Entry<String, FileUnit> group : UNIT_GROUPS.entrySet()) {
        unit = found.group(group.getKey()) != null ? group.getValue() : unit;
      }
    }
    return unit;
  }

  public String name() {
    return title.isEmpty() ? "column " + (index + 1) : title;
  }

  /** The column as a message names it. */
  public String label() {
    return title.isEmpty() ? name() : "column " + DataSource.quote(title);
  }

  /** The column as it is typed in an option: by number, if its name would need quoting. */
  public String reference() {
    return title.matches("\\p{L}[\\p{L}\\d_.]{0,39}") ? title : String.valueOf(index + 1);
  }

  public boolean has(Pattern word) {
    return word.matcher(HeaderWords.of(title)).find();
  }

  /** Whether it names a unit that marks the column out as an angle. */
  public boolean hasAngleUnit() {
    FileUnit unit = unit();
    return unit != null && !unit.isIncidental();
  }

  public boolean suggestsAngle() {
    return hasAngleUnit() || has(ANGLE);
  }

  /** Whether its words name an angle. "theta" does, but "theta power" does not. */
  public boolean namesAngle() {
    return has(ANGLE) && !has(QUANTITY);
  }

  /** Whether it names the unit of some other quantity, as "distance_km" does. */
  public boolean rulesOutAngle() {
    return !suggestsAngle() && OTHER_UNIT.matcher(HeaderWords.of(title + " " + subtitle)).find();
  }

  /** Whether it names some other quantity, or its unit. */
  public boolean suggestsNumber() {
    return rulesOutAngle() || (unit() == null && !has(ANGLE) && has(QUANTITY));
  }

  public boolean suggestsSpeed() {
    return !suggestsAngle() && has(SPEED);
  }

  /** Whether the title is empty or one that row numbers go by. */
  public boolean suggestsCounter() {
    return COUNTER.matcher(HeaderWords.of(title)).matches();
  }
}
