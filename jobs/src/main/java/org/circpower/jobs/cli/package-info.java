/** The commands: one class each, which parses its options and hands the work on. */
@NullMarked
package org.circpower.jobs.cli;

import org.jspecify.annotations.NullMarked;
