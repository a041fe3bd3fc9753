package org.circpower.internal.study;

import java.util.List;

/** What a study came to, and what it took. */
public record Findings(List<Row> rows, Work work, List<Trouble> troubles) {}
