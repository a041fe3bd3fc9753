/** The figures of a fitted distribution: contours, curves and goodness-of-fit plots. */
@NullMarked
package org.circpower.jobs.report.fit;

import org.jspecify.annotations.NullMarked;
