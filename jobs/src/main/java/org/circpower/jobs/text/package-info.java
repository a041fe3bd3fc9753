/** Turns the bytes of a user's file into text. */
@NullMarked
package org.circpower.jobs.text;

import org.jspecify.annotations.NullMarked;
