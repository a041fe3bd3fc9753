package org.circpower.jobs.data.fields;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as they are written with a decimal point or comma, and with grouped thousands. */
public final class Numerals {
  private static final int LONGEST = 400;
  private static final Pattern GROUPED_BY_COMMAS = grouped(",", "\\.");
  private static final Pattern GROUPED_BY_POINTS = grouped("\\.", ",");
  private static final Pattern ONE_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private Numerals() {}

  private static Pattern grouped(String group, String decimal) {
    return Pattern.compile(
        "[-+]?[1-9]\\d{0,2}(?:[" + group + " '’]\\d{3})+(?:" + decimal + "\\d*)?");
  }

  /** The finite number, or NaN. With no mark given, a lone point or comma is the decimal mark. */
  static double parse(String text, @Nullable DecimalMark mark) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    if (mark != null) {
      double plain = plain(text, mark);
      return Double.isNaN(plain) ? ungrouped(text, mark) : plain;
    }
    double number = plain(text, text.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA);
    if (Double.isNaN(number)) {
      number = ungrouped(text, DecimalMark.POINT);
    }
    return Double.isNaN(number) ? ungrouped(text, DecimalMark.COMMA) : number;
  }

  /** Whether the one mark in this number could also group thousands, as in 1,234. */
  public static boolean isAmbiguous(String text) {
    return text.length() <= 8 && ONE_GROUP.matcher(text).matches();
  }

  /** The number as a user would type it. */
  public static String format(double number) {
    BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
    return Math.abs(decimal.scale()) < 20 ? decimal.toPlainString() : decimal.toString();
  }

  private static double ungrouped(String text, DecimalMark mark) {
    Pattern grouped = mark == DecimalMark.POINT ? GROUPED_BY_COMMAS : GROUPED_BY_POINTS;
    return grouped.matcher(text).matches()
        ? plain(text.replaceAll("[ '’" + mark.other().symbol() + "]", ""), mark)
        : Double.NaN;
  }

  /** Stricter than {@code parseDouble}, which also takes 12d, 0x1p3 and Infinity. */
  private static double plain(String text, DecimalMark mark) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == mark.symbol()) {
      end = afterDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (end < text.length() && Character.toLowerCase(text.charAt(end)) == 'e') {
      int exponent = afterSign(text, end + 1);
      end = exponent < text.length() ? afterDigits(text, exponent) : -1;
    }
    if (digits == 0 || end != text.length()) {
      return Double.NaN;
    }
    double number = Double.parseDouble(text.replace(',', '.'));
    return Double.isFinite(number) ? number : Double.NaN;
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
