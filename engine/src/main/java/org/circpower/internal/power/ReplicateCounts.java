package org.circpower.internal.power;

import org.circpower.internal.study.StudyDefinition;

/** How many replicates of a cell, and of its null cell. */
public record ReplicateCounts(long replicates, long nullReplicates) {
  static ReplicateCounts of(StudyDefinition study) {
    return new ReplicateCounts(study.replicates(), study.nullReplicates());
  }

  ReplicateCounts atMost(ReplicateCounts caps) {
    return new ReplicateCounts(
        Math.min(replicates, caps.replicates), Math.min(nullReplicates, caps.nullReplicates));
  }
}
