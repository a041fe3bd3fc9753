package org.circpower.jobs.data.rows;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The text that a spreadsheet's cell stands for. Dates and times are stored as numbers of days,
 * which would pass for radians if their format were not heeded.
 */
final class CellText {
  /** Literals, padding, colours, locales and the fractions of a second say nothing of the kind. */
  private static final Pattern NO_CODE =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?<=s]?)[.,]0+");

  private static final Pattern DEGREE_SIGN = Pattern.compile("[°º˚](?![\"\\\\ ]*[cf])");

  /** A format such as 0°00'00", which shows the number 1234530 as 123°45'30". */
  private static final Pattern PACKED_MINUTES =
      Pattern.compile("[0#][^0#.;]*[°º˚][^0#;]*[0#]{2}(?:[^0#.;]+([0#]{2}))?");

  private static final long DAY_IN_MILLIS = 86_400_000;

  /** The end of the year 9999, in days. */
  private static final int LAST_DATE = 2_958_466;

  private CellText() {}

  static String of(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return shown(cell, number);
    }
    return DataRow.stripped(
        Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
  }

  private static String shown(Cell cell, BigDecimal number) {
    double days = number.doubleValue();
    String format = format(cell, days).toLowerCase(Locale.ROOT);
    String codes = NO_CODE.matcher(format).replaceAll("");
    boolean isDegrees = DEGREE_SIGN.matcher(format).find();
    boolean hasTime = hasAny(codes, "hs[");
    if (hasAny(codes, "0#") || !(hasTime || hasAny(codes, "ymd"))) {
      return isDegrees ? degrees(number, format) : number.toString();
    }
    if (!(Math.abs(days) <= LAST_DATE)) {
      return "an impossible date";
    }
    if (hasAny(codes, "yd") || !hasTime) {
      return (hasTime ? cell.asDate() : cell.asDate().toLocalDate()).toString();
    }
    // Elapsed hours keep their whole days, and with a degree sign they stand for degrees.
    boolean keepsDays = isDegrees || hasAny(codes, "[");
    double hours = Math.round((keepsDays ? days : days % 1) * DAY_IN_MILLIS) / 3.6e6;
    return hours + (isDegrees ? "°" : " h");
  }

  /**
   * The East Asian formats are stored by their number alone. Some are dates in one language and
   * times in another, so the value decides.
   */
  private static String format(Cell cell, double days) {
    if (cell.getDataFormatString() != null) {
      return cell.getDataFormatString();
    }
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return id == 32 || id == 33 || days < 1 ? "h" : days % 1 == 0 ? "ymd" : "ymd h";
    }
    return "";
  }

  private static String degrees(BigDecimal number, String format) {
    Matcher packed = PACKED_MINUTES.matcher(format);
    if (!packed.find()) {
      return number + "°";
    }
    double digits = Math.abs(number.doubleValue());
    long rest = (long) (digits / 100);
    String sign = number.signum() < 0 ? "-" : "";
    return packed.group(1) == null
        ? String.format(Locale.ROOT, "%s%d°%.8f'", sign, rest, digits % 100)
        : String.format(Locale.ROOT, "%s%d°%d'%.6f\"", sign, rest / 100, rest % 100, digits % 100);
  }

  private static boolean hasAny(String codes, String letters) {
    return letters.chars().anyMatch(letter -> codes.indexOf(letter) >= 0);
  }
}
