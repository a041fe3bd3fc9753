/** The command line and the Spark jobs. No class here or below is a public Java interface. */
@NullMarked
package org.circpower.jobs;

import org.jspecify.annotations.NullMarked;
