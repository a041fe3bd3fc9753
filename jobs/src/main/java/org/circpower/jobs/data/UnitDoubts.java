package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;
import static org.circpower.jobs.data.fields.FileUnit.DEGREES;
import static org.circpower.jobs.data.fields.FileUnit.HOURS;
import static org.circpower.jobs.data.fields.FileUnit.RADIANS;
import static org.circpower.jobs.data.fields.FileUnit.TENS_OF_DEGREES;
import static org.circpower.jobs.data.fields.FileUnit.TURNS;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.fields.Numerals;
import org.circpower.jobs.data.layout.Heading;

/** Compares the units in which the angles were read with their headers and their values. */
final class UnitDoubts {
  /** Fewer values fill a range by chance. */
  private static final int FEWEST_TO_FILL = 8;

  private static final Pattern AXIS = Heading.anyWord("axis|axes|axial|orientation|strike");

  private final List<UnitChoice> angles;
  private final DataSource source;

  /** For the one angle of a cylinder, or the two of a torus. */
  UnitDoubts(List<UnitChoice> angles, DataSource source) {
    this.angles = angles;
    this.source = source;
  }

  void record() {
    for (UnitChoice angle : angles) {
      noteWrapping(angle);
      compareWithHeader(angle);
      doubtThatItIsAnAngle(angle);
    }
    doubtUnits();
    doubtDirections();
  }

  /** A few values beyond a full turn are harmless, but many contradict a header. */
  private void noteWrapping(UnitChoice angle) {
    RawColumn column = angle.column();
    FileUnit unit = angle.unit();
    double period = angle.shown().turn();
    DoublePredicate isBeyond = v -> unit.isBeyondTurn(v) && Math.abs(unit.toShown(v)) > period;
    OptionalInt first = column.firstWhere(isBeyond);
    if (first.isEmpty()) {
      return;
    }
    String note =
        "Values of %s beyond a full turn, such as %s, were wrapped around the circle."
            .formatted(column.label(), column.locate(first.getAsInt()));
    if (angle.source() == UnitSource.HEADER
        && column.request().period() == null
        && column.hasMany(isBeyond)) {
      source.doubt(
          "%s So many put the header's %s in doubt. --units settles it.".formatted(note, unit));
    } else {
      source.warn(note);
    }
  }

  private void compareWithHeader(UnitChoice angle) {
    RawColumn column = angle.column();
    FileUnit header = column.heading().unit();
    if (header == null || header.shown().equals(angle.unit().shown())) {
      return;
    }
    String conflict =
        "The header says that %s is in %s, but it was read in %s"
            .formatted(column.label(), header, angle.unit());
    if (angle.source() == UnitSource.VALUES) {
      source.doubt(
          "%s, because its values run %s. --units settles which it is."
              .formatted(conflict, column.range()));
    } else {
      source.warn(conflict + ".");
    }
  }

  private void doubtThatItIsAnAngle(UnitChoice angle) {
    RawColumn column = angle.column();
    String advice = UnitChooser.ifNoAngle(angles.size() == 2);
    if (isNamedAsNumber(angle)) {
      source.doubt(
          "The name of %s suggests a plain number, but it was read in %s. %s"
              .formatted(column.label(), angle.shown(), advice));
    } else if (angle.source() == UnitSource.VALUES
        && column.heading().unit() == null
        && !column.heading().suggestsAngle()
        && angles.stream().anyMatch(other -> other.source() == UnitSource.HEADER)) {
      source.doubt("The header gives no unit for %s. %s".formatted(column.label(), advice));
    } else if (angle.source() == UnitSource.OPTION && areSmallDegrees(angle)) {
      source.doubt(
          "No value of %s passes 2π. Check that they are degrees.".formatted(column.label()));
    }
  }

  private void doubtUnits() {
    List<UnitChoice> doubted = angles.stream().filter(a -> likelierUnit(a) != a.unit()).toList();
    if (!doubted.isEmpty()) {
      source.doubt(
          "%s, which is little of the circle in %s. If they are %s, give --units %s."
              .formatted(
                  ranges(doubted),
                  each(
                      doubted,
                      " and ",
                      a -> a.shown() + " (from " + a.source().description() + ")"),
                  each(doubted, " and ", a -> likelierUnit(a).toString().replace('_', ' ')),
                  each(angles, ",", a -> likelierUnit(a).toString())));
    }
  }

  /** The unit of which the values would take up a full turn, or else the one that was chosen. */
  private static FileUnit likelierUnit(UnitChoice angle) {
    RawColumn column = angle.column();
    FileUnit unit = angle.unit();
    if (angle.source() == UnitSource.OPTION || !isBare(angle) || isNamedAsNumber(angle)) {
      return unit;
    }
    if (column.request().period() != null) {
      return areSmallDegrees(angle) ? RADIANS : unit;
    }
    if (fills(column, 0, 1) && !column.isWhole()) {
      return TURNS;
    }
    if (areSmallDegrees(angle) || (unit == HOURS && column.fitsRadians())) {
      return RADIANS;
    }
    if (unit == DEGREES && fills(column, 0, HOURS.turn())) {
      return HOURS;
    }
    boolean fitsTens = fills(column, 0, TENS_OF_DEGREES.turn()) && column.isWhole();
    return unit == DEGREES && fitsTens ? TENS_OF_DEGREES : unit;
  }

  private void doubtDirections() {
    List<UnitChoice> doubted = angles.stream().filter(UnitDoubts::couldBeAxes).toList();
    if (!doubted.isEmpty()) {
      source.doubt(
          ("%s, within half of the circle. If they are axes, whose two ends are alike, give"
                  + " --period %s. If they are directions, --period %s says so.")
              .formatted(
                  ranges(doubted),
                  each(angles, ",", angle -> period(angle, doubted.contains(angle))),
                  each(angles, ",", angle -> period(angle, false))));
    }
  }

  private static boolean couldBeAxes(UnitChoice angle) {
    RawColumn column = angle.column();
    double half = angle.unit().turn() / 2;
    return column.request().period() == null
        && angle.shown().isDirection()
        && !isNamedAsNumber(angle)
        && likelierUnit(angle) == angle.unit()
        && (fills(column, 0, half)
            || fills(column, -half / 2, half / 2)
            || (column.heading().has(AXIS) && column.liesWithin(0, half)));
  }

  private static String period(UnitChoice angle, boolean isAxial) {
    if (angle.unit() == RADIANS) {
      return isAxial ? "pi" : "2pi";
    }
    return Numerals.format(angle.shown().turn() / (isAxial ? 2 : 1));
  }

  /** Whether the values keep within a range, and come within an eighth of it of each end. */
  private static boolean fills(RawColumn column, double low, double high) {
    double margin = (high - low) / 8;
    return column.size() >= FEWEST_TO_FILL
        && column.liesWithin(low, high)
        && column.min() <= low + margin
        && column.max() >= high - margin;
  }

  private static boolean areSmallDegrees(UnitChoice angle) {
    return angle.unit() == DEGREES
        && isBare(angle)
        && angle.column().values().noneMatch(RADIANS::isBeyondTurn);
  }

  private static boolean isNamedAsNumber(UnitChoice angle) {
    return isBare(angle) && angle.column().heading().suggestsNumber();
  }

  private static boolean isBare(UnitChoice angle) {
    return angle.column().reader().notationUnit() == null;
  }

  private static String ranges(List<UnitChoice> angles) {
    return "The values of "
        + each(angles, ", and those of ", a -> a.column().label() + " run " + a.column().range());
  }

  /** One word for each angle, or one for both where they agree. */
  private static String each(
      List<UnitChoice> angles, String separator, Function<UnitChoice, String> word) {
    return angles.stream().map(word).distinct().collect(joining(separator));
  }
}
