package org.circpower.internal.study;

import org.circpower.internal.spec.Cell;

/**
 * How well an estimator finds one quantity.
 *
 * @param stopped as in {@link PowerRow}
 */
public record EstimationRow(
    Cell cell,
    String estimator,
    String quantity,
    long replicates,
    long failures,
    double bias,
    double biasMcse,
    double mse,
    double mseMcse,
    double coverage,
    double coverageMcse,
    String stopped)
    implements Row {}
