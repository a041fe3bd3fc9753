package org.circpower.internal.study;

import org.circpower.internal.spec.Cell;

/**
 * A rejection rate: power is rejections / (replicates − failures).
 *
 * @param nullReplicates those behind the critical value; 0 where it comes from theory
 * @param stopped why there are no more replicates: {@code fixed}, {@code precision} or {@code cap}
 */
public record PowerRow(
    Cell cell,
    String test,
    String calibration,
    double alpha,
    double criticalValue,
    long replicates,
    long failures,
    long rejections,
    double power,
    double mcse,
    double ciLow,
    double ciHigh,
    long nullReplicates,
    String stopped)
    implements Row {}
