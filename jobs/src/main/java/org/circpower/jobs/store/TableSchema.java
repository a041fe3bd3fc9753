package org.circpower.jobs.store;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.ReplicateRow;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.ResultTable;
import org.circpower.internal.study.ResultTable.Field;
import org.jspecify.annotations.Nullable;

/** All columns of one study's table: the model, its parameters, n, and then the table's own. */
public final class TableSchema<R extends ResultRow> {
  /** A column's name and type, which is all that an executor needs to write it. */
  public record Column(String name, ResultTable.Type type) implements Serializable {}

  private final ResultTable<R> table;
  private final List<Parameter> parameters;
  private final Cell blank;
  private final List<Field<R>> columns = new ArrayList<>();

  private TableSchema(ResultTable<R> table, String model, List<Parameter> parameters) {
    this.table = table;
    this.parameters = parameters;
    Cell named = Cell.ofSize(0);
    for (Parameter parameter : parameters) {
      named = named.with(parameter.name(), 0);
    }
    blank = named;
    columns.add(new Field<>("model", ResultTable.Type.TEXT, row -> model));
    for (Parameter parameter : parameters) {
      String name = parameter.name();
      columns.add(
          switch (parameter.kind()) {
            case SIGN -> new Field<>(name, ResultTable.Type.INT, row -> (int) row.cell().get(name));
            case WORD -> new Field<>(name, ResultTable.Type.TEXT, row -> row.cell().word(name));
            default -> new Field<>(name, ResultTable.Type.DOUBLE, row -> row.cell().get(name));
          });
    }
    // A search for n that found none leaves 0.
    columns.add(
        new Field<>(
            Cell.SIZE,
            ResultTable.Type.INT,
            row -> row.cell().n() == 0 ? (Object) Double.NaN : (Object) row.cell().n()));
    columns.addAll(table.fields());
  }

  /** The tables that a study has. */
  public static List<TableSchema<?>> of(StudyMetadata study) {
    return study.tables().stream()
        .<TableSchema<?>>map(table -> new TableSchema<>(table, study.model(), study.parameters()))
        .toList();
  }

  public static TableSchema<ReplicateRow> ofReplicates(String model, List<Parameter> parameters) {
    return new TableSchema<>(ResultTable.REPLICATES, model, parameters);
  }

  public String name() {
    return table.name();
  }

  public List<Column> columns() {
    return columns.stream().map(field -> new Column(field.name(), field.type())).toList();
  }

  /** How many columns name the cell: the model, its parameters and n. */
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
    return name() + ".csv";
  }

  /** This table's rows, sorted by its columns from left to right. */
  List<R> sorted(List<? extends ResultRow> rows) {
    return rows.stream()
        .filter(table.kind()::isInstance)
        .map(table.kind()::cast)
        .sorted(this::compare)
        .toList();
  }

  /** Reads the first of the fields that {@link #fields} gave, up to n. */
  Cell cell(ResultTable.StoredRow in) {
    in.next(); // the model
    Cell cell = blank;
    for (Parameter parameter : parameters) {
      cell =
          parameter.isWord()
              ? cell.with(parameter.name(), in.text())
              : cell.with(parameter.name(), in.real());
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
