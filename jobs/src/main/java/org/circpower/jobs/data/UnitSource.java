package org.circpower.jobs.data;

/** What settled a column's unit. */
public enum UnitSource {
  OPTION("--units"),
  /** A period that implies a unit, as 180 does degrees, or stands in for one. */
  PERIOD("--period"),
  HEADER("the header"),
  /** A given column may know its unit, as an object of R's package circular does. */
  COLUMN("the column itself"),
  /** Degree signs, clock times, dates or compass points. */
  NOTATION("the way the values are written"),
  VALUES("the range of the values"),
  /** The cylinder's second column is a plain number. */
  MODEL("the model");

  private final String description;

  UnitSource(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
