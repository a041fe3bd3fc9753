package org.circpower.jobs.data.fields;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates, timestamps and the English names of months. A time zone is passed over. */
public final class Dates {
  private static final String TIME =
      "(?:(?:t|,? +)(?<time>\\d\\d?:[\\d:.,]+(?: ?[ap]\\.?m\\.?)?)"
          + " ?(?:z|utc|gmt)?(?:[-+]\\d\\d(?::?\\d\\d)?)?)?";

  /** The forms that may have either the day or the month first: 3/4/2021 and 3-4-2021. */
  private static final Pattern EITHER_ORDER =
      form("(?<day>\\d\\d?)([-/])(?<month>\\d\\d?)\\2(?<year>\\d{4}|(?<=/)\\d\\d)");

  /** ISO 8601's basic format. Without a mark before the time, it would be a number. */
  private static final Pattern COMPACT =
      Pattern.compile(
          "(?<year>(?:19|20)\\d\\d)(-?)(?<month>\\d\\d)\\2(?<day>\\d\\d)[t:_ -]"
              + "(?<time>\\d\\d(?::?\\d\\d){1,2})z?",
          Pattern.CASE_INSENSITIVE);

  private static final List<Pattern> FORMS =
      List.of(
          form("(?<year>\\d{4})([-/.])(?<month>\\d\\d?|[a-z]{3})\\2(?<day>\\d\\d?)"),
          form("(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4}|\\d\\d)"),
          form("(?<day>\\d\\d?)[- ]?(?<month>[a-z]{3,9})[- ]?(?<year>\\d{4}|\\d\\d)"),
          form("(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})"),
          EITHER_ORDER,
          COMPACT);

  private Dates() {}

  private static Pattern form(String date) {
    return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
  }

  /** The date and time as written, with midnight for a date alone, or null if it is neither. */
  public static @Nullable LocalDateTime parse(String text, boolean monthFirst) {
    for (Pattern form : FORMS) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        return of(parts, monthFirst && form.equals(EITHER_ORDER));
      }
    }
    return null;
  }

  /** Tries both orders of day and month, and takes one that gives a valid date. */
  public static @Nullable LocalDateTime parse(String text) {
    LocalDateTime dayFirst = parse(text, false);
    return dayFirst != null ? dayFirst : parse(text, true);
  }

  /** The number of the month, such as 1 for "Jan" or "January", or 0 if the text names no month. */
  static int month(String name) {
    String start = name.toUpperCase(Locale.ROOT);
    for (Month month : Month.values()) {
      if (start.length() >= 3 && month.name().startsWith(start)) {
        return month.getValue();
      }
    }
    return 0;
  }

  private static @Nullable LocalDateTime of(Matcher parts, boolean swapped) {
    int year = number(parts.group("year"));
    int month = number(parts.group(swapped ? "day" : "month"));
    int day = number(parts.group(swapped ? "month" : "day"));
    String time = parts.group("time");
    double hours = time == null ? 0 : FieldValue.of(withColons(time)).value();
    if (!(hours <= 24)) {
      return null;
    }
    try {
      return LocalDate.of(withCentury(year), month, day)
          .atStartOfDay()
          .plusNanos(Math.round(hours * 3.6e12));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static String withColons(String time) {
    return time.contains(":") ? time : time.replaceAll("(\\d\\d)(?=\\d)", "$1:");
  }

  private static int number(String part) {
    return Character.isDigit(part.charAt(0)) ? Integer.parseInt(part) : month(part);
  }

  /** Completes a year of two digits, as POSIX and R do. */
  private static int withCentury(int year) {
    return year >= 100 ? year : year + (year < 69 ? 2000 : 1900);
  }
}
