/** The buffers that hold samples, and the caches through which statistics share work. */
@NullMarked
package org.circpower.internal.sample;

import org.jspecify.annotations.NullMarked;
