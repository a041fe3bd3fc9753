/** Special functions, random streams and the vector loops. */
@NullMarked
package org.circpower.internal.numerics;

import org.jspecify.annotations.NullMarked;
