/** Studies: cells, blocks of replicates and their summaries. */
@NullMarked
package org.circpower.internal.study;

import org.jspecify.annotations.NullMarked;
