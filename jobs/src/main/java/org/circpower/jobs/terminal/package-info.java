/** What a person sees in the terminal: progress and tables. */
@NullMarked
package org.circpower.jobs.terminal;

import org.jspecify.annotations.NullMarked;
