/** The rows of text files, workbooks and zip archives. */
@NullMarked
package org.circpower.jobs.data.rows;

import org.jspecify.annotations.NullMarked;
