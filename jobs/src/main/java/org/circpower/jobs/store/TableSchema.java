package org.circpower.jobs.store;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.ReplicateRow;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.ResultTable;
import org.circpower.internal.study.ResultTable.Field;
import org.jspecify.annotations.Nullable;

/**
 * All columns of one study's table: the model, the parameters of all its models, n, and then the
 * table's own. A row leaves empty the parameters that its model lacks.
 */
public final class TableSchema<R extends ResultRow> {
  /** A column's name and type, which is all that an executor needs to write it. */
  public record Column(String name, ResultTable.Type type) implements Serializable {}

  private final ResultTable<R> table;
  private final List<Column> parameters;

  /** For each model, a cell that has its parameters in its order. */
  private final Map<String, Cell> blanks = new HashMap<>();

  private final List<Field<R>> columns = new ArrayList<>();

  private TableSchema(ResultTable<R> table, List<Column> parameters, List<ModelMetadata> models) {
    this.table = table;
    this.parameters = parameters;
    for (ModelMetadata model : models) {
      Cell blank = Cell.ofSize(0).withModel(model.model());
      for (Parameter parameter : model.columns()) {
        blank = blank.with(parameter.name(), 0);
      }
      blanks.put(model.model(), blank);
    }
    columns.add(new Field<>("model", ResultTable.Type.TEXT, row -> row.cell().model()));
    for (Column parameter : parameters) {
      columns.add(new Field<>(parameter.name, parameter.type, row -> value(row.cell(), parameter)));
    }
    // A search for n that found none leaves 0.
    columns.add(
        new Field<>(
            Cell.SIZE,
            ResultTable.Type.INT,
            row -> row.cell().n() == 0 ? (Object) Double.NaN : (Object) row.cell().n()));
    columns.addAll(table.fields());
  }

  private static Object value(Cell cell, Column parameter) {
    if (!cell.has(parameter.name)) {
      return Double.NaN;
    }
    return switch (parameter.type) {
      case TEXT -> cell.word(parameter.name);
      case INT -> (int) cell.get(parameter.name);
      case LONG, DOUBLE -> cell.get(parameter.name);
    };
  }

  /** Parameters of one name share a column, which holds integers only if all are signs. */
  public static List<Column> parameterColumns(StudyMetadata study) {
    Map<String, ResultTable.Type> types = new LinkedHashMap<>();
    for (ModelMetadata model : study.models()) {
      for (Parameter parameter : model.columns()) {
        ResultTable.Type type =
            switch (parameter.kind()) {
              case SIGN -> ResultTable.Type.INT;
              case WORD -> ResultTable.Type.TEXT;
              default -> ResultTable.Type.DOUBLE;
            };
        types.merge(
            parameter.name(), type, (one, other) -> one == other ? one : ResultTable.Type.DOUBLE);
      }
    }
    return types.entrySet().stream().map(one -> new Column(one.getKey(), one.getValue())).toList();
  }

  /** The tables that a study has. */
  public static List<TableSchema<?>> of(StudyMetadata study) {
    return study.tables().stream()
        .<TableSchema<?>>map(
            table -> new TableSchema<>(table, parameterColumns(study), study.models()))
        .toList();
  }

  /** It can write rows, and not read them. */
  public static TableSchema<ReplicateRow> ofReplicates(List<Column> parameters) {
    return new TableSchema<>(ResultTable.REPLICATES, parameters, List.of());
  }

  public String name() {
    return table.name();
  }

  public List<Column> columns() {
    return columns.stream().map(field -> new Column(field.name(), field.type())).toList();
  }

  /** How many columns name the cell: the model, the parameters and n. */
  int cellColumns() {
    return parameters.size() + 2;
  }

  Class<R> kind() {
    return table.kind();
  }

  /** The fields of this table's rows. */
  public Stream<@Nullable Object[]> fields(Results results) {
    return results.rows(table.kind()).stream().map(this::fields);
  }

  /** NaN becomes null, as Spark SQL takes it to exceed every number. */
  public @Nullable Object[] fields(R row) {
    @Nullable Object[] fields = new Object[columns.size()];
    for (int i = 0; i < fields.length; i++) {
      Object value = columns.get(i).value().apply(row);
      fields[i] = value instanceof Double number && number.isNaN() ? null : value;
    }
    return fields;
  }

  String csvFile() {
    return Csv.file(name());
  }

  /** This table's rows, sorted by their cells and then by the other columns from left to right. */
  List<R> sorted(List<? extends ResultRow> rows) {
    return rows.stream()
        .filter(table.kind()::isInstance)
        .map(table.kind()::cast)
        .sorted(this::compare)
        .toList();
  }

  /** Reads the first of the fields that {@link #fields} gave, up to n. */
  Cell cell(ResultTable.StoredRow in) {
    String model = in.next();
    Cell cell = blanks.get(model);
    if (cell == null) {
      throw new IllegalArgumentException("the study has no model " + model);
    }
    for (Column parameter : parameters) {
      if (!cell.has(parameter.name)) {
        in.next();
      } else if (parameter.type == ResultTable.Type.TEXT) {
        cell = cell.with(parameter.name, in.text());
      } else {
        cell = cell.with(parameter.name, in.real());
      }
    }
    return cell.withSize((int) in.real());
  }

  /** Reads the rest. */
  R row(Cell cell, ResultTable.StoredRow in) {
    return table.reader().apply(cell, in);
  }

  int compare(R first, R second) {
    int order = first.cell().compareTo(second.cell());
    for (int i = 0; order == 0 && i < table.fields().size(); i++) {
      Object a = table.fields().get(i).value().apply(first);
      Object b = table.fields().get(i).value().apply(second);
      order =
          a instanceof String text
              ? text.compareTo((String) b)
              : Double.compare(((Number) a).doubleValue(), ((Number) b).doubleValue());
    }
    return order;
  }
}
