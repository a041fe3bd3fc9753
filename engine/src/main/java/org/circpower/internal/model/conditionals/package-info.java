/** The sine and cosine models, in which each angle is von Mises given the other. */
@NullMarked
package org.circpower.internal.model.conditionals;

import org.jspecify.annotations.NullMarked;
