package org.circpower.jobs.data;

/** The subject, site or other group that each pair belongs to. */
public final class Grouping {
  private final String name;
  private final int[] groups;

  Grouping(String name, int[] groups) {
    this.name = name;
    this.groups = groups;
  }

  /** The name of the column of labels. */
  public String name() {
    return name;
  }

  /** Each pair's group, numbered from 0 in order of first appearance. The array is shared. */
  public int[] groups() {
    return groups;
  }
}
