/** Plots as plain SVG, which needs no fonts or graphics libraries on the machine that writes it. */
@NullMarked
package org.circpower.jobs.report.chart;

import org.jspecify.annotations.NullMarked;
