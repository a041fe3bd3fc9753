/** The kinds of rows that circpower tests, and the null hypothesis of each. */
@NullMarked
package org.circpower.internal.design;

import org.jspecify.annotations.NullMarked;
