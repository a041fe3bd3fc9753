/** Distributions of one angle. */
@NullMarked
package org.circpower.distributions;

import org.jspecify.annotations.NullMarked;
