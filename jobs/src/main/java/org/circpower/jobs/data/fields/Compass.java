package org.circpower.jobs.data.fields;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Compass points and quadrant bearings. The letter O is east in German (Ost) and west in the
 * Romance languages (ouest, oeste), so an instance holds what one column shows it to be.
 */
public final class Compass {
  private static final List<String> POINTS =
      List.of("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" "));

  private static final Pattern WORD = Pattern.compile("north|east|south|west|nord|ost|süd|sued");

  private static final Pattern BEARING = Pattern.compile("([ns]) ?(\\d.*?) ?([ewo])");

  private final boolean hasEast;
  private final boolean hasWest;

  /**
   * If the column has an E, then O means west. If it has a W, or a German title, then O means east.
   */
  public Compass(List<String> fields, String title) {
    List<String> points =
        fields.stream()
            .filter(field -> FieldValue.of(field).notation() == Notation.COMPASS)
            .map(Compass::initials)
            .toList();
    this.hasEast = points.stream().anyMatch(point -> point.contains("e"));
    this.hasWest =
        points.stream().anyMatch(point -> point.contains("w"))
            || HeaderWords.of(title).contains("richtung");
  }

  /**
   * The degrees of "nne", "north-west", "s.w." or "n50w", with O for east. NaN for anything else.
   */
  static double degrees(String text) {
    Matcher bearing = BEARING.matcher(text);
    if (!bearing.matches()) {
      int point = POINTS.indexOf(initials(text).replace('o', 'e'));
      return point < 0 ? Double.NaN : 22.5 * point;
    }
    FieldValue angle = FieldValue.of(bearing.group(2));
    if (angle.notation().couldBeName() || !(angle.value() <= 90)) {
      return Double.NaN;
    }
    double fromNorth = bearing.group(1).equals("n") ? angle.value() : 180 - angle.value();
    return bearing.group(3).equals("w") ? 360 - fromNorth : fromNorth;
  }

  /**
   * Corrects the {@link #degrees} of a field for what O means in this column. Gives NaN if the
   * field has an O whose meaning is unknown.
   */
  public double corrected(String field, double degrees) {
    if (!initials(field).contains("o")) {
      return degrees;
    }
    if (hasEast == hasWest) {
      return Double.NaN;
    }
    return hasWest ? degrees : 360 - degrees;
  }

  private static String initials(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(word -> word.group().equals("ost") ? "e" : word.group().substring(0, 1))
        .replaceAll("[-. ]", "");
  }
}
