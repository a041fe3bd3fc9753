package org.circpower.jobs.data;

import java.util.stream.IntStream;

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

  int count() {
    return IntStream.of(groups).max().orElse(-1) + 1;
  }

  /** Each pair's group, numbered from 0 in order of first appearance. The array is shared. */
  public int[] groups() {
    return groups;
  }
}
