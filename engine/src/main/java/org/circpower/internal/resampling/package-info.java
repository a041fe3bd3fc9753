/** P-values for data by resampling. */
@NullMarked
package org.circpower.internal.resampling;

import org.jspecify.annotations.NullMarked;
