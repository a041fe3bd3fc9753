/** Loads users' plug-ins and adapts them to the contracts of a study. */
@NullMarked
package org.circpower.internal.plugins;

import org.jspecify.annotations.NullMarked;
