package org.circpower.jobs.data;

import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.layout.Heading;
import org.jspecify.annotations.Nullable;

/**
 * A column that is to be read, with what the options say of it.
 *
 * @param isAlone whether it is compared with the whole circle, and not with another column
 * @param unit from {@code --units}
 * @param period from {@code --period}
 */
record ColumnRequest(
    Heading heading,
    boolean isAngle,
    boolean isAlone,
    @Nullable FileUnit unit,
    @Nullable Double period,
    MissingCodes codes,
    @Nullable DecimalMark decimal) {

  /** The unit that the option names, or else the header. */
  @Nullable FileUnit statedUnit() {
    return unit != null ? unit : heading.unit();
  }
}
