/** The estimators of estimation studies, which fit a sample and compare the fit with the truth. */
@NullMarked
package org.circpower.internal.estimators;

import org.jspecify.annotations.NullMarked;
