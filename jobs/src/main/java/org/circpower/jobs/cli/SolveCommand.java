package org.circpower.jobs.cli;

import picocli.CommandLine.Command;

@Command(
    name = "solve",
    description = "Find the smallest sample size or dependence that reaches a power.")
final class SolveCommand {}
