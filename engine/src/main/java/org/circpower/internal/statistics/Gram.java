package org.circpower.internal.statistics;

/** A margin's doubly centred matrix K of kernel values, in some form. */
abstract class Gram extends SortedMarginCache {
  final GramSums sums;

  Gram(SortedMargin margin) {
    super(margin);
    sums = new GramSums(margin.size());
  }
}
