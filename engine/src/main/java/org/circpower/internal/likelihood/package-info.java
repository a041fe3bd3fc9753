/** Fitting any model by maximum likelihood, and testing how well it fits. */
@NullMarked
package org.circpower.internal.likelihood;

import org.jspecify.annotations.NullMarked;
