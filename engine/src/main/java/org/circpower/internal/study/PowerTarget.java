package org.circpower.internal.study;

import org.circpower.internal.spec.Cell;

/**
 * What {@code solve} looks for: the smallest value of a column that reaches a power.
 *
 * @param column {@link Cell#SIZE}, or a parameter that has a value under the null hypothesis
 */
public record PowerTarget(String column, double power) {

  /**
   * Where a search for n starts. It is far enough from 3 that a test which rejects nearly all tiny
   * samples, as an asymptotic one may, is not taken to be powerful there.
   */
  public static final int FIRST_SIZE = 40;

  /** What stands in the solved column until there is an answer. */
  public int standIn() {
    return isSize() ? FIRST_SIZE : 0;
  }

  public boolean isSize() {
    return column.equals(Cell.SIZE);
  }

  public double valueIn(Cell cell) {
    return cell.column(column);
  }

  public Cell blank(Cell cell) {
    return at(cell, standIn());
  }

  /** The cell with the solved column set. NaN empties the column, which makes n = 0. */
  public Cell at(Cell cell, double value) {
    return isSize() ? cell.withSize((int) value) : cell.with(column, value);
  }
}
