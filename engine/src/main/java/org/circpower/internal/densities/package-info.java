/** The densities and samplers from which several models are built. */
@NullMarked
package org.circpower.internal.densities;

import org.jspecify.annotations.NullMarked;
