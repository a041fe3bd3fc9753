/** The thin layer that puts a study's tasks and tables on Spark. */
@NullMarked
package org.circpower.jobs.spark;

import org.jspecify.annotations.NullMarked;
