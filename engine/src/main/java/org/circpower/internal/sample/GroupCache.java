package org.circpower.internal.sample;

/** Values derived from a lane group, computed at most once for each of its contents. */
public abstract class GroupCache {
  public final LaneGroup group;
  private long computedFor = -1;

  protected GroupCache(LaneGroup group) {
    this.group = group;
  }

  /** Brings the values up to date with the samples. */
  public final void refresh() {
    if (computedFor != group.version()) {
      compute();
      computedFor = group.version();
    }
  }

  protected abstract void compute();
}
