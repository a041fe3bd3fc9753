package org.circpower.internal.study;

import java.util.List;

/** What a study took, and what failed in it. */
public record RunSummary(RunMetrics metrics, List<FailureSummary> failures) {}
