package org.circpower.jobs.cli;

import picocli.CommandLine.Command;

@Command(name = "run", description = "Simulate a study and write its tables and report.")
final class RunCommand {}
