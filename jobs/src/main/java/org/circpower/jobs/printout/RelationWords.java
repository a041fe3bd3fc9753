package org.circpower.jobs.printout;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.inference.Relation;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataColumn;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.data.fields.AngleUnit;

/** Says what a fit shows, in the units of the columns. */
record RelationWords(DataSet data, FitAnalysis analysis) {

  Text sentences() {
    Relation relation = analysis.relation();
    String effect = analysis.data().design().words().effect();
    return switch (relation.kind()) {
      case NOT_SHOWN -> notShown(effect);
      case NOT_CAPTURED ->
          analysis.fit().isUnbounded()
              ? Text.EMPTY
              : Text.fill(
                  "The fitted model has little or none of the %s that the test found, so its"
                      + " estimates do not describe it.",
                  effect);
      case MODES -> modes(relation.points().stream().map(Relation.Point::first).toList());
      case TOGETHER ->
          angles(
              "On the whole, the two angles turn together: as one increases, so does the other. ",
              relation);
      case AGAINST ->
          angles(
              "On the whole, the two angles turn against each other: as one increases, the other decreases. ",
              relation);
      case OTHER -> angles("", relation);
      case CURVE -> curve(relation.points().get(0), relation.points().get(1));
    };
  }

  private Text notShown(String effect) {
    if (analysis.verdict().verdict() == Verdict.UNDECIDED) {
      return Text.of(
          "The verdict is undecided, so the fit below may describe a pattern that is not there,"
              + " or miss one that is. Do not report it until that is settled.");
    }
    return analysis.fit().estimates().isEmpty()
        ? Text.EMPTY
        : Text.fill(
            "Since the data show no clear %s, any that the fit below has may be chance.", effect);
  }

  private Text modes(List<Double> modes) {
    return Text.fill(
        modes.size() == 1
            ? "%s, the most likely value of %s is %s."
            : "%s, the values of %s gather around %s.",
        source(),
        analysis.data().quoted(0),
        values(0, modes));
  }

  private Text angles(String pattern, Relation relation) {
    return Text.fill(
        "%s%s, where %s is %s, the most likely value of %s is %s.",
        pattern,
        source(),
        analysis.data().quoted(0),
        values(0, relation.points().stream().map(Relation.Point::first).toList()),
        analysis.data().quoted(1),
        values(1, relation.points().stream().map(Relation.Point::second).toList()));
  }

  private Text curve(Relation.Point highest, Relation.Point lowest) {
    return Text.fill(
        "%s, the mean of %s falls from %s where %s is %s to %s where it is %s. Those are its highest"
            + " and lowest values at the observed angles.",
        source(),
        analysis.data().quoted(1),
        values(1, List.of(highest.second())),
        analysis.data().quoted(0),
        values(0, List.of(highest.first())),
        values(1, List.of(lowest.second())),
        values(0, List.of(lowest.first())));
  }

  private String source() {
    if (analysis.fitsPoorly()) {
      return "In the model, which fits poorly and is only a rough guide";
    }
    return data.grouping() == null
        ? "In the fitted model"
        : "In the fitted model, which pools all groups";
  }

  /** To the second digit of the column's standard deviation. */
  private Text values(int side, List<Double> values) {
    DataColumn column = data.columns().get(side);
    AngleUnit unit = column.unit();
    double scale = unit == null ? 1 : unit.fromRadians(1);
    double variance =
        unit == null
            ? StatUtils.variance(column.values())
            : -2 * StrictMath.log(UnitVectors.of(column.values(), data.size()).resultantLength());
    int places = Math.max(0, 1 - (int) Math.floor(StrictMath.log10(scale * Math.sqrt(variance))));
    List<Text> numbers =
        values.stream().map(value -> Formats.fixed(scale * value, places)).toList();
    return Text.of(Text.list(numbers), unit == null ? "" : " " + unit);
  }
}
