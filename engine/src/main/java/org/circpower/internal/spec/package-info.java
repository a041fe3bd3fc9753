/** What a model, a test and an estimator must provide to take part in a study. */
@NullMarked
package org.circpower.internal.spec;

import org.jspecify.annotations.NullMarked;
