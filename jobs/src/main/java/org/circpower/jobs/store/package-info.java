/** The results directory: manifest, tables, checkpoints and lock, on any storage. */
@NullMarked
package org.circpower.jobs.store;

import org.jspecify.annotations.NullMarked;
