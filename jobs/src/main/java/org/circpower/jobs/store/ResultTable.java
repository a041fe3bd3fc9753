package org.circpower.jobs.store;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.CriticalValueRow;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.Goal;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.Row;
import org.circpower.internal.study.SolutionRow;
import org.jspecify.annotations.Nullable;

/** The layout of one table: model, its parameters, n, and then the components of a kind of row. */
public final class ResultTable {
  /** What a column holds. Any number may be missing. */
  public enum Type {
    TEXT,
    INT,
    LONG,
    DOUBLE
  }

  /** A named column. */
  public record Column(String name, Type type) {}

  private static final int ROWS_PER_PART = 50_000;

  private final String name;
  private final Class<? extends Row> kind;
  private final Design design;
  private final List<Method> accessors;
  private final List<Column> columns = new ArrayList<>();

  private ResultTable(String name, Class<? extends Row> kind, Design design) {
    this.name = name;
    this.kind = kind;
    this.design = design;
    accessors =
        Stream.of(kind.getRecordComponents()).skip(1).map(RecordComponent::getAccessor).toList();
    columns.add(new Column("model", Type.TEXT));
    for (Design.Column parameter : design.columns()) {
      boolean whole = parameter.kind() == Parameter.Kind.SIGN;
      columns.add(new Column(parameter.name(), whole ? Type.INT : Type.DOUBLE));
    }
    columns.add(new Column(Goal.SIZE, Type.INT));
    accessors.forEach(accessor -> columns.add(column(accessor)));
  }

  /** The tables that a study has. */
  public static List<ResultTable> of(Design design) {
    if (design.solve() != null) {
      return List.of(new ResultTable("solutions", SolutionRow.class, design));
    }
    List<ResultTable> tables = new ArrayList<>();
    if (!design.tests().isEmpty()) {
      tables.add(new ResultTable("critical_values", CriticalValueRow.class, design));
      tables.add(new ResultTable("power", PowerRow.class, design));
      tables.add(new ResultTable("curves", CurveRow.class, design));
    }
    if (!design.estimators().isEmpty()) {
      tables.add(new ResultTable("estimation", EstimationRow.class, design));
    }
    return tables;
  }

  public String name() {
    return name;
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** The fields of this table's rows, null where a value is missing. */
  public Stream<@Nullable Object[]> fields(Results results) {
    return results.rows(kind).stream().map(this::fields);
  }

  /** How many Parquet files hold this table, each written by one task. */
  public int parts(Results results) {
    return 1 + results.rows(kind).size() / ROWS_PER_PART;
  }

  String csvFile() {
    return name + ".csv";
  }

  /** This table's rows, sorted by its columns from left to right. */
  List<Row> sorted(List<? extends Row> rows) {
    Comparator<Row> order =
        Comparator.comparing(Row::cell, this::compareCells).thenComparing(this::compareRest);
    return rows.stream().filter(kind::isInstance).map(Row.class::cast).sorted(order).toList();
  }

  /** The inverse of {@link #fields}, for fields that are found by column. */
  Row row(Function<Column, @Nullable Object> fields, Function<Cell, Cell> shared) {
    int sizeIndex = design.columns().size() + 1;
    Cell cell = Cell.ofSize((int) number(fields.apply(columns.get(sizeIndex))));
    for (Column parameter : columns.subList(1, sizeIndex)) {
      cell = cell.with(parameter.name(), number(fields.apply(parameter)));
    }
    List<@Nullable Object> arguments = new ArrayList<>(List.of(shared.apply(cell)));
    for (Column column : columns.subList(sizeIndex + 1, columns.size())) {
      Object field = fields.apply(column);
      arguments.add(field == null && column.type() == Type.DOUBLE ? (Object) Double.NaN : field);
    }
    try {
      Constructor<?> constructor = kind.getConstructors()[0];
      return kind.cast(constructor.newInstance(arguments.toArray()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a row of " + arguments, e);
    }
  }

  private @Nullable Object[] fields(Row row) {
    @Nullable Object[] fields = new Object[columns.size()];
    int index = 0;
    fields[index++] = design.model();
    for (Design.Column parameter : design.columns()) {
      double value = row.cell().get(parameter.name());
      fields[index++] =
          parameter.kind() == Parameter.Kind.SIGN ? (Object) (int) value : present(value);
    }
    fields[index++] = row.cell().n() == 0 ? null : row.cell().n();
    for (Method accessor : accessors) {
      fields[index++] = present(component(row, accessor));
    }
    return fields;
  }

  private int compareCells(Cell first, Cell second) {
    if (first.equals(second)) {
      return 0;
    }
    for (Design.Column parameter : design.columns()) {
      int order = Double.compare(first.get(parameter.name()), second.get(parameter.name()));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(first.n(), second.n());
  }

  private int compareRest(Row first, Row second) {
    for (Method accessor : accessors) {
      Object a = component(first, accessor);
      Object b = component(second, accessor);
      int order =
          a instanceof String text
              ? text.compareTo((String) b)
              : Double.compare(number(a), number(b));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** NaN is stored as null, because Spark SQL takes NaN to exceed every number. */
  private static @Nullable Object present(Object value) {
    return value instanceof Double number && number.isNaN() ? null : value;
  }

  private static double number(@Nullable Object field) {
    return field == null ? Double.NaN : ((Number) field).doubleValue();
  }

  private static Object component(Row row, Method accessor) {
    try {
      return accessor.invoke(row);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + accessor, e);
    }
  }

  private static Column column(Method accessor) {
    Class<?> type = accessor.getReturnType();
    return new Column(
        accessor.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT),
        type == String.class ? Type.TEXT : type == long.class ? Type.LONG : Type.DOUBLE);
  }
}
