/**
 * What the driver remembers and hands out. The ledger answers a query from finished blocks or notes
 * the gap; the dispatcher packs the gaps into tasks for the workers, and saves the ledger as
 * checkpoints while their results come in.
 */
@NullMarked
package org.circpower.internal.ledger;

import org.jspecify.annotations.NullMarked;
