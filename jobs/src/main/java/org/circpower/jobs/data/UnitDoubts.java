package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;
import static org.circpower.jobs.data.fields.FileUnit.DEGREES;
import static org.circpower.jobs.data.fields.FileUnit.RADIANS;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.fields.Numerals;
import org.circpower.jobs.data.layout.Heading;

/**
 * Doubts the unit of an angle, its period, and that it is an angle at all, by the {@link
 * ValueRules}. The doubt names the option for each other reading, and the one that confirms this.
 */
final class UnitDoubts {
  private static final Pattern AXIS = Heading.anyWord("axis|axes|axial|orientation|strike");

  private final List<UnitChoice> angles;
  private final List<RawColumn> columns;
  private final DataSource source;
  private final List<String> reasons = new ArrayList<>();
  private final List<UnitChoice> axes = new ArrayList<>();
  private final List<UnitChoice> numbers = new ArrayList<>();
  private boolean needsUnits;
  private boolean needsPeriod;

  /** The angles are some or all of the columns. */
  UnitDoubts(List<UnitChoice> angles, List<RawColumn> columns, DataSource source) {
    this.angles = angles;
    this.columns = columns;
    this.source = source;
  }

  void record() {
    for (UnitChoice angle : angles) {
      checkHeader(angle);
      checkValues(angle);
    }
    if (!reasons.isEmpty()) {
      source.doubt(
          Stream.concat(reasons.stream(), Stream.of(ifOtherUnit(), ifAxes(), ifNumber(), ifRight()))
              .filter(sentence -> !sentence.isEmpty())
              .collect(joining(" ")));
    }
  }

  /** What the user has overruled is a note, and what the values contradict is a doubt. */
  private void checkHeader(UnitChoice angle) {
    RawColumn column = angle.column();
    FileUnit unit = angle.unit();
    double period = angle.shown().turn();
    DoublePredicate isBeyond = v -> unit.isBeyondTurn(v) && Math.abs(unit.toShown(v)) > period;
    OptionalInt first = column.firstWhere(isBeyond);
    if (first.isPresent()) {
      note(
          angle.source() == UnitSource.HEADER && !hasPeriod(angle) && column.hasMany(isBeyond),
          "Values of %s beyond a full turn in %s, such as %s, were wrapped around the circle."
              .formatted(column.label(), unit, column.locate(first.getAsInt())));
    }
    FileUnit header = column.heading().unit();
    if (header != null && !header.shown().equals(unit.shown())) {
      note(
          angle.source() == UnitSource.VALUES,
          "The header says that %s is in %s, but it runs %s and was read in %s."
              .formatted(column.label(), header, column.range(), unit));
    }
  }

  private void note(boolean isDoubt, String sentence) {
    if (isDoubt) {
      reasons.add(sentence);
      needsUnits = true;
    } else {
      source.warn(sentence);
    }
  }

  private void checkValues(UnitChoice angle) {
    ValueRules values = angle.column().rules();
    FileUnit unit = angle.unit();
    boolean isGuess = angle.source() == UnitSource.VALUES;
    boolean hasOtherUnit = likelierUnit(angle) != unit;
    boolean isNamed = isGuess && angle.column().heading().suggestsNumber();
    boolean overflows = isGuess && !values.keepsToCycle(unit.turn());
    boolean isNarrow = isBare(angle) && isNarrow(angle);
    boolean isOpen = !hasPeriod(angle) && angle.shown().isDirection();
    boolean isSlope =
        isOpen && values.fillsQuarter(unit) && others(angle).anyMatch(UnitDoubts::goesRound);
    boolean isHalf = isOpen && values.keepsToCycle(unit.turn() / 2);
    boolean isAxial = isHalf && (values.fillsCycle(unit.turn() / 2) || isNamedAxis(angle));
    if (isNamed) {
      reasons.add(
          "The name of %s suggests a plain number, but it was read in %s."
              .formatted(angle.column().label(), unit));
    } else if (overflows) {
      addRange(angle, "which is neither a turn from 0 nor half a turn either way");
    } else if (hasOtherUnit || isNarrow || isSlope || isAxial) {
      addRange(angle, "which is only a part of the circle");
    } else {
      return;
    }
    needsUnits |= hasOtherUnit || isNamed || overflows || isNarrow;
    needsPeriod |= isSlope || isAxial || (hasOtherUnit && angle.source() == UnitSource.OPTION);
    if ((isAxial || (isHalf && isNarrow)) && !(isNamed || isSlope || hasOtherUnit)) {
      axes.add(angle);
    }
    if (isNamed || overflows || isNarrow || isSlope || (hasOtherUnit && isBare(angle))) {
      numbers.add(angle);
    }
  }

  private void addRange(UnitChoice angle, String remark) {
    reasons.add(
        "The values of %s run %s, %s in %s."
            .formatted(angle.column().label(), angle.column().range(), remark, angle.unit()));
  }

  /** Whether only the size of its values makes the column an angle. */
  private static boolean isBare(UnitChoice angle) {
    Heading heading = angle.column().heading();
    return angle.source() == UnitSource.VALUES && heading.unit() == null && !heading.namesAngle();
  }

  /**
   * Whether it stays on a small arc, and is alone or beside a column that is more like an angle.
   */
  private boolean isNarrow(UnitChoice angle) {
    ValueRules values = angle.column().rules();
    return !goesRound(angle)
        && (angle.column().request().isAlone()
            || others(angle)
                .anyMatch(
                    other ->
                        other.source() == UnitSource.HEADER
                            || values.isNarrowBeside(
                                angle.unit(), other.column().rules().arc(other.unit())))
            || columns.stream()
                .filter(other -> !other.request().isAngle() && !other.heading().suggestsNumber())
                .map(RawColumn::rules)
                .anyMatch(n -> n.fillsCycle(DEGREES.turn()) || n.fillsCycle(RADIANS.turn())));
  }

  private static FileUnit likelierUnit(UnitChoice angle) {
    RawColumn column = angle.column();
    if (column.reader().notationUnit() != null) {
      return angle.unit();
    }
    if (angle.source() == UnitSource.OPTION) {
      // Radians that are called degrees would all seem to point north.
      boolean mayBeRadians =
          column.request().isAlone()
              && !hasPeriod(angle)
              && angle.unit() == DEGREES
              && column.fitsRadians();
      return mayBeRadians ? RADIANS : angle.unit();
    }
    // A period fixes the cycle, but may have been given in the wrong unit.
    FileUnit likelier = column.rules().likelierUnit(angle.unit());
    return !hasPeriod(angle) || (angle.unit() == DEGREES && likelier == RADIANS)
        ? likelier
        : angle.unit();
  }

  private String ifOtherUnit() {
    List<String> likelier =
        angles.stream()
            .filter(angle -> likelierUnit(angle) != angle.unit())
            .map(angle -> likelierUnit(angle).toString().replace('_', ' '))
            .distinct()
            .toList();
    return likelier.isEmpty()
        ? ""
        : "If they are %s, give --units %s."
            .formatted(String.join(" and ", likelier), each(a -> typed(likelierUnit(a))));
  }

  /** Orientations are axes, even if their values are written all round the circle. */
  private String ifAxes() {
    if (axes.isEmpty()) {
      return "";
    }
    String periods = each(angle -> period(angle, axes.contains(angle) || isNamedAxis(angle)));
    String ofAll = each(angle -> period(angle, angle.shown().isDirection()));
    return "If they are axes, whose two ends are alike, give --period %s%s."
        .formatted(periods, periods.equals(ofAll) ? "" : ", or --period " + ofAll + " if both are");
  }

  private String ifNumber() {
    if (numbers.size() > 1) {
      return "If they are no angles, like the components of a vector, work out the angles first.";
    }
    return numbers.isEmpty() ? "" : UnitChooser.ifNoAngle(numbers.get(0).column(), columns);
  }

  private String ifRight() {
    return "If they were read correctly, say so with%s%s."
        .formatted(
            needsUnits ? " --units " + each(angle -> typed(angle.unit())) : "",
            needsPeriod ? " --period " + each(angle -> period(angle, false)) : "");
  }

  /** The user must name the unit of a column of which only the period is known. */
  private static String typed(FileUnit unit) {
    return unit == FileUnit.UNNAMED ? "UNIT" : unit.toString();
  }

  private static String period(UnitChoice angle, boolean isAxial) {
    if (angle.unit() == RADIANS) {
      return isAxial ? "pi" : "2pi";
    }
    return Numerals.format(angle.shown().turn() / (isAxial ? 2 : 1));
  }

  private static boolean hasPeriod(UnitChoice angle) {
    return angle.column().request().period() != null;
  }

  private static boolean isNamedAxis(UnitChoice angle) {
    return angle.column().heading().has(AXIS);
  }

  private static boolean goesRound(UnitChoice angle) {
    return angle.column().rules().goesRound(angle.unit());
  }

  private Stream<UnitChoice> others(UnitChoice angle) {
    return angles.stream().filter(other -> !other.equals(angle));
  }

  /** An option's value: one word for each angle, or one for all where they agree. */
  private String each(Function<UnitChoice, String> word) {
    return angles.stream().map(word).distinct().collect(joining(","));
  }
}
