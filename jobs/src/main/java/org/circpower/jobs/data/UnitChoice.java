package org.circpower.jobs.data;

import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.FileUnit;

/** The unit in which a column of angles is read, and what settled it. */
record UnitChoice(RawColumn column, FileUnit unit, UnitSource source) {
  AngleUnit shown() {
    Double period = column.request().period();
    return period == null ? unit.shown() : unit.shown(period);
  }

  DataColumn toAngles() {
    AngleUnit shown = shown();
    double[] radians = column.values().map(unit::toShown).map(shown::toRadians).toArray();
    return new DataColumn(column.heading().name(), radians, shown, source);
  }
}
