/** Maximum likelihood. */
@NullMarked
package org.circpower.internal.fitting;

import org.jspecify.annotations.NullMarked;
