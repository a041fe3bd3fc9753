package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.Populations;
import org.circpower.internal.study.Populations.Population;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.ModelMetadata;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.Table.Column;

/** The correlation in each of a study's populations, beside the parameters that tell them apart. */
public final class CorrelationTable {
  private static final int PLACES = 3;

  private CorrelationTable() {}

  /** Empty if there is no correlation to show. */
  public static Optional<Table> of(StudyMetadata study) {
    List<List<Text>> rows = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    int count = 0;
    for (ModelMetadata model : study.models()) {
      Populations populations = model.populations();
      if (populations == null || populations.shown().isEmpty()) {
        continue;
      }
      count += populations.count();
      List<Parameter> stubs = stubs(model.columns(), populations.shown());
      columns =
          new ArrayList<>(
              study.hasSeveralModels()
                  ? List.of(Column.words("Model"), Column.words("Setting"))
                  : stubs.stream().map(stub -> Column.numbers(Symbols.of(stub.name()))).toList());
      Text name = new Labels(study).model(model.model());
      for (Population population : populations.shown()) {
        List<Text> row =
            new ArrayList<>(
                study.hasSeveralModels()
                    ? List.of(name, setting(population, stubs))
                    : stubs.stream().map(stub -> stub.format(value(population, stub))).toList());
        row.add(Formats.fixed(population.correlation(), PLACES));
        rows.add(row);
        name = Text.EMPTY;
      }
    }
    columns.add(Column.numbers("correlation"));
    Text selection =
        Text.fill(
            ", for %s of the %s combinations of parameters",
            Formats.count(rows.size()), Formats.count(count));
    Text caption =
        Text.fill(
            "The population's Fisher-Lee correlation%s.", rows.size() < count ? selection : "");
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new Table(caption, columns, columns.size() - 1, rows, Text.EMPTY));
  }

  private static List<Parameter> stubs(List<Parameter> parameters, List<Population> shown) {
    return parameters.stream()
        .filter(
            one ->
                one.measuresDependence()
                    || shown.stream().map(row -> value(row, one)).distinct().count() > 1)
        .toList();
  }

  private static Text setting(Population population, List<Parameter> stubs) {
    return Text.join(
        ", ",
        stubs.stream()
            .map(
                stub ->
                    Text.of(Symbols.of(stub.name()), " = ", stub.format(value(population, stub))))
            .toList());
  }

  private static double value(Population population, Parameter parameter) {
    return population.values().getOrDefault(parameter.name(), Double.NaN);
  }
}
