/** The built-in models, as a study sees them. */
@NullMarked
package org.circpower.internal.models;

import org.jspecify.annotations.NullMarked;
