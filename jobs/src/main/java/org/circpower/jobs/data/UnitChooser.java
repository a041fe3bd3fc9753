package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;
import static org.circpower.jobs.data.fields.FileUnit.DAY_OF_YEAR;
import static org.circpower.jobs.data.fields.FileUnit.DEGREES;
import static org.circpower.jobs.data.fields.FileUnit.HHMM;
import static org.circpower.jobs.data.fields.FileUnit.HOURS;
import static org.circpower.jobs.data.fields.FileUnit.RADIANS;
import static org.circpower.jobs.data.fields.FileUnit.TENS_OF_DEGREES;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.fields.Numerals;
import org.circpower.jobs.data.layout.Heading;
import org.jspecify.annotations.Nullable;

/** Settles the unit of a column of angles, and checks the values against it. */
final class UnitChooser {
  private static final Pattern DATE = Heading.anyWord("date|datum|datetime|time|timestamp");

  private final RawColumn column;
  private final ColumnRequest request;
  private final List<RawColumn> columns;
  private final DataSource source;

  private UnitChooser(RawColumn column, List<RawColumn> columns, DataSource source) {
    this.column = column;
    this.request = column.request();
    this.columns = columns;
    this.source = source;
  }

  /** For those of the columns that hold angles. */
  static List<UnitChoice> choose(List<RawColumn> columns, DataSource source) {
    List<UnitChooser> choosers =
        columns.stream()
            .filter(column -> column.request().isAngle())
            .map(angle -> new UnitChooser(angle, columns, source))
            .toList();
    List<UnitChoice> choices = choosers.stream().map(UnitChooser::checkedChoice).toList();
    for (int i = 0; i < choices.size(); i++) {
      for (UnitChoice other : choices) {
        choosers.get(i).checkAgreement(choices.get(i), other);
      }
    }
    return choices;
  }

  /** The advice for a column that was taken for an angle and may be none. */
  static String ifNoAngle(RawColumn suspect, List<RawColumn> columns) {
    if (columns.size() == 1) {
      return "If it is a plain number, choose a column of angles.";
    }
    RawColumn other = columns.get(columns.size() - 1 - columns.indexOf(suspect));
    String order =
        "--columns %s,%s".formatted(other.heading().reference(), suspect.heading().reference());
    if (other.heading().rulesOutAngle()) {
      return "One column must hold angles, and components must first be turned into them.";
    }
    if (!other.request().isAngle()) {
      return "If the angle is %s, give %s.".formatted(other.label(), order);
    }
    return "If %s is a plain number, give --model cylinder%s."
        .formatted(suspect.label(), columns.indexOf(suspect) == 0 ? " " + order : "");
  }

  private UnitChoice checkedChoice() {
    if (request.period() == null) {
      CodeFinder.refuseInAnyUnit(column);
    }
    UnitChoice choice = choice();
    checkValues(choice);
    return choice;
  }

  /** Small values mean radians only if the other column does not say otherwise. */
  private void checkAgreement(UnitChoice own, UnitChoice other) {
    if (own.source() == UnitSource.VALUES && own.unit() == RADIANS && other.unit() != RADIANS) {
      throw source.error(
          "the values of %s could be radians, but %s is in %s. %s"
              .formatted(
                  DataSource.quote(column.heading().name()),
                  DataSource.quote(other.column().heading().name()),
                  other.unit(),
                  askForUnit()));
    }
  }

  private UnitChoice choice() {
    UnitChoice stated = stated();
    FileUnit notation = column.reader().notationUnit();
    if (notation == null) {
      return stated != null ? stated : unstated();
    }
    if (stated != null && stated.unit() == notation) {
      return stated;
    }
    if (stated != null && column.reader().hasBareNumbers()) {
      throw source.error(
          "%s says that %s is in %s, but some of its values are written in %s."
              .formatted(stated.source().description(), column.label(), stated.unit(), notation));
    }
    return new UnitChoice(column, notation, UnitSource.NOTATION);
  }

  private @Nullable UnitChoice stated() {
    FileUnit option = request.unit();
    FileUnit own = source.isGiven() ? column.heading().unit() : null;
    if (own != null) {
      if (option != null && option != own) {
        throw source.error(
            "%s says that it is in %s, but --units gives %s."
                .formatted(column.label(), own, option));
      }
      return new UnitChoice(column, own, option == null ? UnitSource.COLUMN : UnitSource.OPTION);
    }
    if (option != null) {
      return new UnitChoice(column, option, UnitSource.OPTION);
    }
    FileUnit header = column.heading().unit();
    if (header == TENS_OF_DEGREES && column.hasMany(header::isBeyondTurn)) {
      return new UnitChoice(
          column, DEGREES, UnitSource.HEADER); // as in "10s deg" for a mean over 10 seconds
    }
    return header == null || isOnlyAName(header)
        ? null
        : new UnitChoice(column, header, UnitSource.HEADER);
  }

  /** A column of months keeps its name when it is converted to degrees or radians. */
  private boolean isOnlyAName(FileUnit header) {
    return header.isIncidental()
        && request.period() == null
        && (column.hasMany(header::isBeyondTurn)
            || (header.turn() > RADIANS.turn() && column.fitsRadians()));
  }

  private UnitChoice unstated() {
    Double period = request.period();
    if (period != null) {
      return new UnitChoice(column, FileUnit.ofPeriod(period), UnitSource.PERIOD);
    }
    if (column.heading().rulesOutAngle()) {
      throw source.error(
          "the header of %s gives a unit that no angle has. %s If it is an angle, give --units."
              .formatted(column.label(), ifNoAngle(column, columns)));
    }
    return new UnitChoice(column, fromValues(), UnitSource.VALUES);
  }

  private FileUnit fromValues() {
    if (source.isGiven() && columns.stream().anyMatch(other -> other.heading().unit() != null)) {
      throw ambiguous("have no unit of their own, as the other column has");
    }
    if (column.fitsRadians()) {
      if (source.isGiven()) {
        throw ambiguous("could be in several units");
      }
      return RADIANS;
    }
    if (column.firstWhere(RADIANS::isBeyondTurn).isEmpty()) {
      throw ambiguous("are whole numbers, which radians seldom are");
    }
    int large =
        column
            .firstWhere(HOURS::isBeyondTurn)
            .orElseThrow(() -> ambiguous("pass 2π, so they could be in several units"));
    OptionalInt tooLarge = column.firstWhere(DEGREES::isBeyondTurn);
    if (tooLarge.isPresent()) {
      int index = tooLarge.getAsInt();
      if (hasSeveralBeyond(DEGREES) || column.values().allMatch(DAY_OF_YEAR::admits)) {
        throw ambiguous("pass a full turn in degrees, as with " + column.locate(index));
      }
      throw column.refuse(
          index, "is more than a full turn in degrees. " + ifCode(index) + askForUnit());
    }
    if (!hasSeveralBeyond(HOURS)) {
      throw column.refuse(
          large,
          "is the only value beyond 24, so the unit is in doubt. " + ifCode(large) + askForUnit());
    }
    return DEGREES;
  }

  /** One value that is out of range suggests a code, and several suggest another unit. */
  private boolean hasSeveralBeyond(FileUnit unit) {
    return column.values().filter(unit::isBeyondTurn).distinct().limit(2).count() > 1;
  }

  private BadInputException ambiguous(String reason) {
    return source.error(
        "the values of %s run %s and %s. %s"
            .formatted(column.label(), column.range(), reason, askForUnit()));
  }

  /** Offers only the units that the values allow. */
  private String askForUnit() {
    if (column.heading().has(DATE) && column.min() > HHMM.turn()) {
      return "If they stand for dates, write them as 2021-12-31 or 2021-12-31 06:30. For a count of"
          + " days or seconds, give the length of the cycle with --period.";
    }
    String units =
        Arrays.stream(FileUnit.named())
            .filter(this::isPlausible)
            .map(FileUnit::toString)
            .collect(joining(" or "));
    return "%s. %s%s"
        .formatted(
            units.isEmpty()
                ? "For a cycle of any length, give --period"
                : "Give --units " + units + ", or --period for any other cycle",
            columns.stream().filter(each -> each.request().isAngle()).count() > 1
                ? "If the two angles differ, give both, as in --units hours,degrees. "
                : "",
            source.isGiven() && columns.size() == 1 ? "" : ifNoAngle(column, columns));
  }

  private boolean isPlausible(FileUnit unit) {
    return column.values().allMatch(unit::admits)
        && switch (unit) {
          case DEGREES, RADIANS, HOURS -> true;
          case TURNS -> column.rules().liesWithin(-1, 1);
          case HHMM -> column.rules().isWhole() && column.max() >= 100;
          default ->
              column.rules().isWhole() && column.min() >= 0 && column.max() > unit.turn() / 2;
        };
  }

  private void checkValues(UnitChoice choice) {
    AngleUnit shown = choice.shown();
    FileUnit unit = choice.unit();
    boolean isPeriodInRadians = FileUnit.ofPeriod(shown.turn()) == RADIANS;
    if (unit == RADIANS ? !unit.admits(shown.turn()) : unit == DEGREES && isPeriodInRadians) {
      throw source.error(
          "%s is in %s, and so is its period, which cannot be %s. The period of axes is %s."
              .formatted(
                  column.label(),
                  unit,
                  Numerals.format(shown.turn()),
                  unit == RADIANS ? "pi" : 180));
    }
    // With a period, a time may have been counted on through any number of cycles.
    boolean isBounded =
        request.period() == null
            || unit == HHMM
            || (shown.isDirection() && unit != FileUnit.TURNS && shown.turn() <= shown.usualTurn());
    if (isBounded) {
      checkRange(choice);
      CodeFinder.refuseAmongAngles(column, unit);
    } else {
      CodeFinder.refuseAmongCycles(column, shown.turn());
    }
  }

  private void checkRange(UnitChoice choice) {
    FileUnit unit = choice.unit();
    DoublePredicate isOutside = value -> !unit.admits(value);
    OptionalInt outside = column.firstWhere(isOutside);
    if (outside.isPresent()) {
      int index = outside.getAsInt();
      boolean couldBeCodes = column.values().filter(isOutside).distinct().limit(3).count() < 3;
      throw column.refuse(
          index,
          "is %s in %s, the unit from %s. %s"
              .formatted(
                  unit == HHMM ? "not a time" : "too large for an angle",
                  unit,
                  choice.source().description(),
                  couldBeCodes
                      ? ifCode(index) + "Otherwise correct it or the unit."
                      : "The values run "
                          + column.range()
                          + ", so check the unit."
                          + ifRunsOn(unit)));
    }
  }

  private static String ifRunsOn(FileUnit unit) {
    return unit == HOURS ? " For elapsed times, give the length of a cycle with --period." : "";
  }

  private String ifCode(int index) {
    return "If it marks a missing value, give %s. "
        .formatted(request.codes().optionFor(column.value(index)));
  }
}
