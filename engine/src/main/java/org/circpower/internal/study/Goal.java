package org.circpower.internal.study;

import org.circpower.internal.spec.Cell;

/**
 * What {@code solve} looks for: the smallest value of a column that reaches a power.
 *
 * @param column {@link #SIZE}, or a parameter that measures dependence
 */
public record Goal(String column, double power) {
  public static final String SIZE = "n";

  public boolean isSize() {
    return column.equals(SIZE);
  }

  double valueIn(Cell cell) {
    return isSize() ? cell.n() : cell.get(column);
  }

  /** The cell with the solved column at a stand-in value. */
  Cell blank(Cell cell) {
    return at(cell, isSize() ? Scale.FIRST_SIZE : 0);
  }

  /** The cell with the solved column set. NaN empties the column, which makes n = 0. */
  Cell at(Cell cell, double value) {
    return isSize() ? cell.withSize((int) value) : cell.with(column, value);
  }
}
