/** The families of distributions of one angle, from which several models are put together. */
@NullMarked
package org.circpower.internal.families;

import org.jspecify.annotations.NullMarked;
