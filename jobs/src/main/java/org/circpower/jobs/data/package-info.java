/**
 * Reads paired data as people save them. Bytes become rows ({@code RowSource}), the first rows give
 * the table's {@code Layout} and the choice of two columns, and each column's values give its unit.
 * What is ambiguous is refused, with the line and the option that settles it.
 */
@NullMarked
package org.circpower.jobs.data;

import org.jspecify.annotations.NullMarked;
