package org.circpower.jobs.analysis;

/**
 * One test of independence on data. NaN stands for what is undefined or does not apply.
 *
 * @param statistic signed where the test is two-sided; +∞ for an unbounded likelihood
 * @param pValue by permutation
 * @param exact the p-value that is exact if the linear variable is normal
 */
record TestResult(String id, double statistic, double pValue, double asymptotic, double exact) {}
