/**
 * What a study is and what comes of it: its cells and definitions, the random streams of its
 * replicates, and the rows of its tables. The packages tally, blocks, ledger and inquiry, in that
 * order, build on this one to run it.
 */
@NullMarked
package org.circpower.internal.study;

import org.jspecify.annotations.NullMarked;
