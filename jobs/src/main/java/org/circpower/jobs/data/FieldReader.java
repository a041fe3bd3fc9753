package org.circpower.jobs.data;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.fields.Compass;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.fields.Notation;
import org.circpower.jobs.data.fields.Numerals;
import org.circpower.jobs.data.layout.ColumnProfile;
import org.circpower.jobs.data.layout.FileLayout;
import org.circpower.jobs.data.layout.Heading;
import org.circpower.jobs.data.rows.DataRow;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one chosen column, and remembers the way that they were written. */
final class FieldReader {
  private final ColumnRequest request;
  private final Heading heading;
  private final DataSource source;
  private final Compass compass;
  private final DateReader dates;
  private final Set<DecimalMark> certainMarks = EnumSet.noneOf(DecimalMark.class);
  private final Map<DecimalMark, DataRow> doubtfulMarks = new EnumMap<>(DecimalMark.class);
  private final boolean holdsText;
  private final boolean couldBeGroups;
  private @Nullable FileUnit notationUnit;
  private boolean hasBareNumbers;
  private boolean hasValues;
  private boolean hasWholeHundreds;

  FieldReader(ColumnRequest request, FileLayout layout, DataSource source) {
    this.request = request;
    this.heading = request.heading();
    this.source = source;
    List<String> firstFields = layout.profile(heading).fields();
    // A column of mostly words may still hold numbers and a code such as "calm". Many different
    // words are no code.
    this.holdsText =
        !layout.profile(heading).holdsValues()
            && firstFields.stream()
                    .filter(field -> FieldValue.of(field).isText())
                    .distinct()
                    .count()
                > 3;
    ColumnProfile profile = layout.profile(heading);
    this.couldBeGroups =
        source.isGiven()
            && heading.index() > 0
            && profile.notation() == Notation.TEXT
            && profile.recurs();
    this.compass = new Compass(firstFields, heading.title());
    this.dates = new DateReader(firstFields, request.statedUnit(), request.period());
  }

  ColumnRequest request() {
    return request;
  }

  /** The unit that degree signs, compass points, clock times or dates have shown. */
  @Nullable FileUnit notationUnit() {
    return notationUnit;
  }

  boolean hasBareNumbers() {
    return hasBareNumbers;
  }

  boolean hasValues() {
    return hasValues;
  }

  /** What the row's field says by itself, which is missing if {@code --missing} names it. */
  FieldValue peek(DataRow row) {
    String field = row.field(heading.index());
    FieldValue value = FieldValue.of(field, request.decimal());
    if (request.codes().marks(field, value)) {
      return FieldValue.MISSING;
    }
    boolean isWord =
        source.isGiven()
            && value.notation() == Notation.MISSING
            && !field.equals(FieldValue.ABSENT);
    return isWord ? FieldValue.TEXT : value;
  }

  /** The number that a value from {@link #peek} stands for in this column, or NaN if missing. */
  double read(DataRow row, FieldValue value) {
    if (value.isText() || (!request.isAngle() && value.notation().isOnlyAngle())) {
      throw notAValue(row);
    }
    if (!value.isValue()) {
      return Double.NaN;
    }
    FieldValue settled = settled(row, value);
    hasValues = true;
    noteUnit(row, settled.notation().unit());
    if (!request.isAngle() && request.decimal() == null) {
      noteDecimalMarks(row);
    }
    return settled.value();
  }

  private FieldValue settled(DataRow row, FieldValue value) {
    String field = row.field(heading.index());
    if (value.notation() == Notation.COMPASS) {
      double degrees = compass.corrected(field, value.value());
      if (Double.isNaN(degrees)) {
        throw refuse(
            row,
            "could be German, where O is east, or French or Spanish, where it is west. Write E or W.");
      }
      return new FieldValue(Notation.COMPASS, degrees);
    }
    FieldValue place = value.notation() == Notation.DATE ? dates.read(field) : value;
    if (place == null) {
      throw refuse(
          row,
          "is a date, but the first rows do not settle whether its day or its month comes first."
              + " Write dates as 2021-12-31.");
    }
    return place;
  }

  private void noteUnit(DataRow row, @Nullable FileUnit unit) {
    if (unit == null) {
      hasBareNumbers = true;
    } else if (notationUnit == null) {
      notationUnit = unit;
    } else if (unit != notationUnit) {
      throw refuse(
          row, "is in %s, but the values above it are in %s.".formatted(unit, notationUnit));
    }
  }

  private BadInputException notAValue(DataRow row) {
    String allowed =
        request.isAngle() ? "a number, a clock time, a date or a compass point" : "a number";
    String remedy =
        row.field(heading.index()).indexOf('\uFFFD') >= 0
            ? "It is not valid in the encoding that was used. Check --encoding."
            : holdsText
                ? "Nor are most of the column's other values. Rewrite them, or choose another column."
                : "Correct it, or add it to --missing if it marks a missing value.";
    return refuse(
        row,
        "is not %s. %s"
            .formatted(
                allowed,
                couldBeGroups
                    ? "If the column names groups to compare, give it as --groups."
                    : remedy));
  }

  private void noteDecimalMarks(DataRow row) {
    String field = row.field(heading.index());
    DecimalMark last =
        field.lastIndexOf(',') > field.lastIndexOf('.') ? DecimalMark.COMMA : DecimalMark.POINT;
    if (Numerals.isAmbiguous(field)) {
      doubtfulMarks.putIfAbsent(last, row);
    } else if (field.indexOf(last.symbol()) >= 0) {
      boolean repeats = field.indexOf(last.symbol()) < field.lastIndexOf(last.symbol());
      certainMarks.add(repeats ? last.other() : last);
    } else {
      hasWholeHundreds |= field.length() == 3;
    }
  }

  /**
   * Refuses a plain number such as 1,234 unless the column, or what is usual in its kind of file,
   * shows that the mark is a decimal one. The kind of file is not enough if the column also has a
   * whole number such as 851. No angle is large enough to raise the doubt.
   */
  void checkDecimalMarks(DecimalMark customary) {
    doubtfulMarks.forEach(
        (mark, row) -> {
          if (!certainMarks.contains(mark)
              && (mark != customary || !certainMarks.isEmpty() || hasWholeHundreds)) {
            throw refuse(
                row,
                "could have a decimal %s or grouped thousands. Give --decimal point or --decimal comma."
                    .formatted(mark));
          }
        });
  }

  /** An error about one field. The complaint follows "'x' in column 'wind'". */
  BadInputException refuse(DataRow row, String complaint) {
    String field = DataSource.quote(row.field(heading.index()));
    return source.error(row.line(), field + " in " + heading.label() + " " + complaint);
  }
}
