/** Where the table is in a file, and what its headers say. */
@NullMarked
package org.circpower.jobs.data.layout;

import org.jspecify.annotations.NullMarked;
