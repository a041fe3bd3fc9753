/** The language of study files and of {@code --set}. */
@NullMarked
package org.circpower.jobs.studyfile;

import org.jspecify.annotations.NullMarked;
