/** Distributions of pairs. */
@NullMarked
package org.circpower.models;

import org.jspecify.annotations.NullMarked;
