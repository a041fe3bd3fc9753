/** The results directory: manifest, tables, checkpoints and lock, on any Hadoop file system. */
@NullMarked
package org.circpower.jobs.store;

import org.jspecify.annotations.NullMarked;
