/** Tests and fits on data. */
@NullMarked
package org.circpower.inference;

import org.jspecify.annotations.NullMarked;
