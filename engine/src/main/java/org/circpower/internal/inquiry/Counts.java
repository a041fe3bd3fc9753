package org.circpower.internal.inquiry;

import org.circpower.internal.study.Study;

/** How many replicates of a cell, and of its null cell. */
public record Counts(long replicates, long nullReplicates) {
  static Counts of(Study study) {
    return new Counts(study.replicates(), study.nullReplicates());
  }

  Counts atMost(Counts caps) {
    return new Counts(
        Math.min(replicates, caps.replicates), Math.min(nullReplicates, caps.nullReplicates));
  }
}
