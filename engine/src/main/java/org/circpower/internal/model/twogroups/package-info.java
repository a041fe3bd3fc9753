/** An angle in two groups, and the tests of whether groups differ. */
@NullMarked
package org.circpower.internal.model.twogroups;

import org.jspecify.annotations.NullMarked;
