/** What one field of a file says: numbers, dates, compass points and units. */
@NullMarked
package org.circpower.jobs.data.fields;

import org.jspecify.annotations.NullMarked;
