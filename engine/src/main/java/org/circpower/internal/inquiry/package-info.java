/**
 * The statistics of a study: critical values, powers and their errors, the stopping rule and the
 * search of {@code solve}. Each is an inquiry that asks the ledger until it can give its rows.
 * {@link org.circpower.internal.inquiry.StudyRunner} is the place to start reading.
 */
@NullMarked
package org.circpower.internal.inquiry;

import org.jspecify.annotations.NullMarked;
