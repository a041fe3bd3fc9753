/** The statistics of the built-in tests, and their null laws. */
@NullMarked
package org.circpower.internal.statistics;

import org.jspecify.annotations.NullMarked;
