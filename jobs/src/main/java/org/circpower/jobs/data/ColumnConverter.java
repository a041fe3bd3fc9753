package org.circpower.jobs.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.inference.RoundingStep;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.Numerals;

/** Turns the numbers of a table into angles in radians and plain numbers, and checks them. */
record ColumnConverter(ReadOptions options, DataSource source) {
  /** A design's angles come before its other columns. */
  List<DataColumn> convert(List<RawColumn> raw) {
    raw.forEach(column -> checkVaries(column, column.values()));
    List<UnitChoice> angles = UnitChooser.choose(raw, source);
    new UnitDoubts(angles, raw, source).record();
    return Stream.concat(
            angles.stream().map(this::toAngles),
            raw.stream().skip(angles.size()).map(this::toNumbers))
        .toList();
  }

  private DataColumn toAngles(UnitChoice unit) {
    DataColumn angles = unit.toAngles();
    checkVaries(unit.column(), Arrays.stream(angles.values()));
    return angles;
  }

  private DataColumn toNumbers(RawColumn raw) {
    CodeFinder.refuseAmongNumbers(raw);
    CodeFinder.doubtOutlier(raw, source);
    return new DataColumn(raw.heading().name(), raw.values().toArray(), null, UnitSource.MODEL);
  }

  private void checkVaries(RawColumn column, DoubleStream values) {
    boolean isAlone = options.design().columns().size() == 1;
    if (spread(values) == 0 && !(isAlone && options.rounding() != null)) {
      throw source.error(
          "%s is constant (%s in every row), so %s."
              .formatted(
                  column.label(),
                  Numerals.format(column.value(0)),
                  isAlone
                      ? "it does not show how finely it was recorded. Give that step with --rounding"
                      : "it can show no " + options.design().words().effect()));
    }
  }

  /** The step of {@code --rounding}, in radians. */
  OptionalDouble statedStep(DataColumn angles) {
    Double step = options.rounding();
    if (step == null) {
      return OptionalDouble.empty();
    }
    AngleUnit unit = angles.angleUnit();
    if (2 * step > unit.turn() * (1 + 1e-3)) {
      throw source.error(
          "--rounding %s is more than half a turn. %s is in %s, and so is its step."
              .formatted(
                  Numerals.format(step), DataSource.quote(angles.name()), unit.description()));
    }
    return OptionalDouble.of(RoundingStep.dividingTheTurn(step / unit.fromRadians(1)));
  }

  static double spread(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
