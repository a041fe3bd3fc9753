/** Tests and fits of a user's data, and their results as text, JSON and a study file. */
@NullMarked
package org.circpower.jobs.printout;

import org.jspecify.annotations.NullMarked;
