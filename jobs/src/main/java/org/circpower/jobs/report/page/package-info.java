/** Documents: one self-contained HTML page, and LaTeX tables. */
@NullMarked
package org.circpower.jobs.report.page;

import org.jspecify.annotations.NullMarked;
