/** Results as tables for people: the layout and digits that the terminal and the reports share. */
@NullMarked
package org.circpower.jobs.tables;

import org.jspecify.annotations.NullMarked;
