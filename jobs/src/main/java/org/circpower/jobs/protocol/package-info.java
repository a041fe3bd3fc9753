/** The protocol of the R and Python packages, which docs/reference/protocol.md describes. */
@NullMarked
package org.circpower.jobs.protocol;

import org.jspecify.annotations.NullMarked;
