package org.circpower.internal.statistics;

/** Values derived from one margin, which all rearrangements of a sample therefore share. */
abstract class SortedMarginCache {
  final SortedMargin margin;
  private long computedFor = -1;

  SortedMarginCache(SortedMargin margin) {
    this.margin = margin;
  }

  /** Brings the values up to date with the margin. */
  final void refresh() {
    if (computedFor != margin.version()) {
      compute();
      computedFor = margin.version();
    }
  }

  abstract void compute();
}
