package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;

/** A fit's estimates, with angles in the unit of their column, and what each of them means. */
record EstimateTable(DataSet data, Estimator estimator, FitResult fit) {

  Table table() {
    List<Column> columns = new ArrayList<>(List.of(Column.words("parameter")));
    Stream.of("estimate", "std. error", "95% interval").map(Column::numbers).forEach(columns::add);
    return new Table(
        Text.of("Estimates."),
        columns,
        1,
        fit.estimates().stream().map(this::row).toList(),
        Text.EMPTY);
  }

  /** For each estimate that is an angle, the factor that takes radians to its column's unit. */
  JsonObject scales() {
    JsonObject json = new JsonObject();
    fit.byName(Estimate::parameter)
        .forEach(
            (name, parameter) -> {
              if (parameter.isAngle()) {
                json.addProperty(
                    name, data.columns().get(parameter.side()).angleUnit().fromRadians(1));
              }
            });
    return json;
  }

  /** Sampling error gets three digits, and the estimate the same decimals. */
  private List<Text> row(Estimate estimate) {
    Parameter parameter = estimate.parameter();
    AngleUnit unit = parameter.isAngle() ? data.columns().get(parameter.side()).angleUnit() : null;
    double scale = unit == null ? 1 : unit.fromRadians(1);
    double error = scale * estimate.standardError();
    int places = Math.max(0, 2 - (int) Math.floor(StrictMath.log10(error)));
    DoubleFunction<Text> shown =
        value ->
            error > 1e-12 && error < 1e12
                ? Formats.fixed(scale * value, places)
                : Formats.significant(scale * value, 4);
    Text interval =
        Text.of(
            shown.apply(estimate.low()),
            estimate.low() > estimate.high() ? " through 0 to " : " to ",
            shown.apply(estimate.high()));
    if (estimate.isAnyDirection()) {
      interval = Text.of("any direction");
    }
    return List.of(
        Text.of(
            estimator.symbol(estimate.name()), unit == null ? "" : " (" + unit.description() + ")"),
        shown.apply(estimate.value()),
        shown.apply(estimate.standardError()),
        estimate.hasInterval() ? interval : Formats.NONE);
  }

  /** An entry for each row of the table. */
  List<Text> meanings() {
    return fit.estimates().stream()
        .map(
            one ->
                Text.of(
                    estimator.symbol(one.name()),
                    ": ",
                    Symbols.phrase(one.parameter().description()),
                    "."))
        .toList();
  }

  /** Sentences that help to read the meanings. */
  Text key() {
    Observations rows = data.observations();
    Text names =
        rows.names().size() == 1
            ? Text.EMPTY
            : rows.inWords(
                rows.isAngle(1)
                    ? "The first angle is %s, and the second is %s."
                    : "The angle is %s, and x is %s.");
    String concentration =
        fit.estimates().stream().noneMatch(one -> one.parameter().isConcentration())
            ? ""
            : "A concentration is 0 for angles that are spread evenly around the circle. By itself,"
                + " a concentration of 2 puts two thirds of them within an eighth of a turn (45°) of their mean, and one of 10 nearly all.";
    String anyDirection =
        fit.estimates().stream().noneMatch(Estimate::isAnyDirection)
            ? ""
            : "Where a concentration may be 0, the data fix no mean direction, and its interval is"
                + " 'any direction'. Do not use that as a test: go by the verdict.";
    String noError =
        fit.estimates().stream()
                .noneMatch(one -> one.hasInterval() && Double.isNaN(one.standardError()))
            ? ""
            : "A standard error is left out where it would mislead, as at the end of a range. Use the"
                + " interval.";
    return Text.join(
        " ", List.of(names, Text.of(concentration), Text.of(anyDirection), Text.of(noError)));
  }
}
