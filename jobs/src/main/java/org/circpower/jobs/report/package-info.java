/** The reports of studies and fits, as text ready to be written to files. */
@NullMarked
package org.circpower.jobs.report;

import org.jspecify.annotations.NullMarked;
