/**
 * Reads data as people save them. Bytes become rows ({@code RowSource}), the first rows give the
 * table's {@code FileLayout} and the choice of columns, and each column's values give its unit.
 * What cannot be right is refused, and what may be wrong is recorded as a doubt. Both name the
 * option that settles the matter.
 */
@NullMarked
package org.circpower.jobs.data;

import org.jspecify.annotations.NullMarked;
