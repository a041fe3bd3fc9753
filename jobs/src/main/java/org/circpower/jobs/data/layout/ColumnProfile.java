package org.circpower.jobs.data.layout;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.fields.Notation;
import org.circpower.jobs.data.rows.DataRow;

/** What a column holds in the first rows of a file. */
public record ColumnProfile(List<String> fields, List<FieldValue> values, Notation notation) {
  /** The notation is the commonest, or {@code MISSING} for an empty column. */
  static ColumnProfile of(List<DataRow> rows, int column) {
    List<String> fields = rows.stream().map(row -> row.field(column)).toList();
    List<FieldValue> values = fields.stream().map(FieldValue::of).toList();
    List<FieldValue> present = values.stream().filter(FieldValue::isValue).toList();
    Notation commonest = commonest(present.stream().map(FieldValue::notation), Notation.MISSING);
    // "no" is also a compass point, but a column of "yes" and "no" is text.
    long distinct = present.stream().filter(v -> v.notation() == commonest).distinct().count();
    boolean isOneWord = commonest == Notation.COMPASS && distinct == 1;
    boolean isText = values.stream().filter(FieldValue::isText).count() > present.size();
    return new ColumnProfile(fields, values, isText || isOneWord ? Notation.TEXT : commonest);
  }

  /** The commonest item. If several are equally common, the smallest of them. */
  static <T extends Comparable<T>> T commonest(Stream<T> items, T ifNone) {
    return items.collect(groupingBy(item -> item, TreeMap::new, counting())).entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(ifNone);
  }

  public boolean holdsValues() {
    return notation != Notation.TEXT && notation != Notation.MISSING;
  }

  /** Whether the value could be one of this column's, and not its name. */
  boolean admits(FieldValue value) {
    return holdsValues()
        && value.isValue()
        && (value.notation() == notation || !value.notation().couldBeName());
  }

  /** Whether the values are 1, 2, 3, … or 0, 1, 2, … */
  public boolean countsRows() {
    return notation == Notation.NUMBER
        && IntStream.of(0, 1)
            .anyMatch(from -> indices().allMatch(i -> values.get(i).value() == from + i));
  }

  /** Whether the values are whole and increasing, as R's row names are after rows were removed. */
  public boolean numbersRows() {
    return isWhole() && increases();
  }

  public boolean increases() {
    return indices().skip(1).allMatch(i -> values.get(i).value() > values.get(i - 1).value());
  }

  public boolean isWhole() {
    return notation == Notation.NUMBER && numbers().allMatch(value -> value == Math.rint(value));
  }

  public boolean couldBeCounts() {
    return isWhole()
        && numbers().allMatch(value -> value >= 0)
        && numbers().anyMatch(value -> value != 1)
        && !countsRows();
  }

  /** Whether there are several labels, with two rows or more for each on average. */
  public boolean recurs() {
    List<String> labels =
        indices()
            .filter(i -> values.get(i).notation() != Notation.MISSING)
            .mapToObj(fields::get)
            .toList();
    long distinct = labels.stream().distinct().count();
    return distinct > 1 && 2 * distinct <= labels.size();
  }

  /** Whether labels last for some rows and then return again and again, as the weather does. */
  public boolean comesInSpells() {
    long spells =
        1 + indices().skip(1).filter(i -> !fields.get(i).equals(fields.get(i - 1))).count();
    return spells > 2 * fields.stream().distinct().count() && 3 * spells < fields.size();
  }

  private DoubleStream numbers() {
    return values.stream().filter(FieldValue::isValue).mapToDouble(FieldValue::value);
  }

  private IntStream indices() {
    return IntStream.range(0, values.size());
  }
}
