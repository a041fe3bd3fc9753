package org.circpower.internal.spec;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One point of a study's grid: named parameter values, in the model's order, and a sample size. */
public final class Cell implements Comparable<Cell> {
  /** The name of the sample size, in grids and tables. */
  public static final String SIZE = "n";

  private final String[] names;
  private final double[] values;
  private final int n;

  private Cell(String[] names, double[] values, int n) {
    this.names = names;
    this.values = values;
    this.n = n;
  }

  /** A cell with no parameters yet; {@link #with} adds them. */
  public static Cell ofSize(int n) {
    return new Cell(new String[0], new double[0], n);
  }

  /** The model's parameters at their defaults, and at NaN where they have none. */
  public static Cell defaults(Model model, int n) {
    Cell cell = ofSize(n);
    for (Parameter parameter : model.parameters()) {
      cell = cell.with(parameter.name(), parameter.defaultValue().orElse(Double.NaN));
    }
    return cell;
  }

  public int n() {
    return n;
  }

  public List<String> names() {
    return List.of(names);
  }

  public boolean has(String name) {
    return indexOf(name) >= 0;
  }

  public double get(String name) {
    int index = indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("no parameter " + name + " in " + this);
    }
    return values[index];
  }

  /** The value in a column of the tables: a parameter's, or that of {@link #SIZE}. */
  public double column(String name) {
    return name.equals(SIZE) ? n : get(name);
  }

  /** This cell with one parameter replaced, or added at the end. */
  public Cell with(String name, double value) {
    int index = indexOf(name);
    String[] newNames = names;
    if (index < 0) {
      index = names.length;
      newNames = Arrays.copyOf(names, index + 1);
      newNames[index] = name;
    }
    double[] newValues = Arrays.copyOf(values, newNames.length);
    newValues[index] = value + 0.0; // -0.0 and 0.0 must name the same cell
    return new Cell(newNames, newValues, n);
  }

  public Cell withSize(int size) {
    return new Cell(names, values, size);
  }

  public Cell withoutDependence(List<Parameter> parameters) {
    Cell cell = this;
    for (Parameter parameter : parameters) {
      cell = parameter.measuresDependence() ? cell.with(parameter.name(), 0) : cell;
    }
    return cell;
  }

  /** Whether some of the parameters measure dependence, and all that do are 0 here. */
  public boolean isIndependent(List<Parameter> parameters) {
    return parameters.stream().anyMatch(Parameter::measuresDependence)
        && parameters.stream().noneMatch(one -> one.measuresDependence() && get(one.name()) != 0);
  }

  /** The values by their bits, because a double's decimal form differs between Java releases. */
  public String key() {
    StringBuilder key = new StringBuilder();
    for (double value : values) {
      key.append(':').append(Long.toHexString(Double.doubleToLongBits(value)));
    }
    return key.append(':').append(n).toString();
  }

  private int indexOf(String name) {
    return Arrays.asList(names).indexOf(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell
        && n == cell.n
        && Arrays.equals(values, cell.values)
        && Arrays.equals(names, cell.names);
  }

  /** By the values from first to last, and then by n. */
  @Override
  public int compareTo(Cell other) {
    int order = Arrays.compare(values, other.values);
    return order != 0 ? order : Integer.compare(n, other.n);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + n;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < names.length; i++) {
      text.add(names[i] + " = " + values[i]);
    }
    return text.add("n = " + n).toString();
  }
}
