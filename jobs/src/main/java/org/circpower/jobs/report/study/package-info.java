/** What a study found, in sentences and figures. */
@NullMarked
package org.circpower.jobs.report.study;

import org.jspecify.annotations.NullMarked;
