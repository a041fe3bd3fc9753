/** One angle, and the tests of whether it has a preferred direction. */
@NullMarked
package org.circpower.internal.model.oneangle;

import org.jspecify.annotations.NullMarked;
