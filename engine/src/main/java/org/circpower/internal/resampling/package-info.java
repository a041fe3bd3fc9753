/** P-values by resampling, for data and for the replicates of a study alike. */
@NullMarked
package org.circpower.internal.resampling;

import org.jspecify.annotations.NullMarked;
