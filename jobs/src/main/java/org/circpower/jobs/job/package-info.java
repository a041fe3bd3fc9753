/** A study from its checks to its published results, on Spark or on this machine's cores. */
@NullMarked
package org.circpower.jobs.job;

import org.jspecify.annotations.NullMarked;
