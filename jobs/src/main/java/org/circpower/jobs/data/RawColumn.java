package org.circpower.jobs.data;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.fields.Numerals;
import org.circpower.jobs.data.layout.Heading;

/** A column's numbers as the file has them, before their unit is known, each with its line. */
final class RawColumn {
  private final FieldReader reader;
  private final double[] values;
  private final int[] lines;
  private final DataSource source;
  private final ValueRules rules;

  RawColumn(FieldReader reader, double[] values, int[] lines, DataSource source) {
    this.reader = reader;
    this.values = values;
    this.lines = lines;
    this.source = source;
    this.rules = new ValueRules(values, reader.request().isAlone());
  }

  FieldReader reader() {
    return reader;
  }

  ColumnRequest request() {
    return reader.request();
  }

  Heading heading() {
    return request().heading();
  }

  String label() {
    return heading().label();
  }

  int size() {
    return values.length;
  }

  DoubleStream values() {
    return Arrays.stream(values);
  }

  double value(int index) {
    return values[index];
  }

  int line(int index) {
    return lines[index];
  }

  ValueRules rules() {
    return rules;
  }

  double min() {
    return rules.min();
  }

  double max() {
    return rules.max();
  }

  /** Whether the values keep within ±2π, and are not all whole. */
  boolean fitsRadians() {
    return values().noneMatch(FileUnit.RADIANS::isBeyondTurn) && !rules.isWhole();
  }

  /** Whether over a quarter of the values, and not just one code, meet a condition. */
  boolean hasMany(DoublePredicate condition) {
    return 4 * values().filter(condition).count() > size()
        && values().filter(condition).distinct().limit(2).count() > 1;
  }

  OptionalInt firstWhere(DoublePredicate condition) {
    return IntStream.range(0, values.length).filter(i -> condition.test(values[i])).findFirst();
  }

  /** "from 3 to 179". */
  String range() {
    return "from " + Numerals.format(min()) + " to " + Numerals.format(max());
  }

  /** "999 at line 7". */
  String locate(int index) {
    return Numerals.format(values[index]) + " at " + source.place(lines[index]);
  }

  /** An error about one value. The complaint follows "999 in column 'wind'". */
  BadInputException refuse(int index, String complaint) {
    return source.error(
        lines[index], Numerals.format(values[index]) + " in " + label() + " " + complaint);
  }
}
