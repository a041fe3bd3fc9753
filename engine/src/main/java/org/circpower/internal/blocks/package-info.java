/**
 * What a worker does. A block names a range of one source's replicates and some queries; the
 * simulator draws each replicate once, shows it to every statistic and estimator, and returns a
 * tally and the failures for each query.
 */
@NullMarked
package org.circpower.internal.blocks;

import org.jspecify.annotations.NullMarked;
