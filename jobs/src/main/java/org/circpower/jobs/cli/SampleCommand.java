package org.circpower.jobs.cli;

import picocli.CommandLine.Command;

@Command(name = "sample", description = "Draw one sample from a model, as CSV in radians.")
final class SampleCommand {}
