/** From tallies to critical values, rejection rates, stopping rules and searches. */
@NullMarked
package org.circpower.internal.power;

import org.jspecify.annotations.NullMarked;
