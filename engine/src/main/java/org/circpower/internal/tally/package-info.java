/**
 * Summaries of replicates in bounded memory: counts above thresholds, order statistics and sums.
 * They merge without rounding, which is why no division of the work changes a digit.
 */
@NullMarked
package org.circpower.internal.tally;

import org.jspecify.annotations.NullMarked;
