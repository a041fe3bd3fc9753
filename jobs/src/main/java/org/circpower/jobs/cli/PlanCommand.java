package org.circpower.jobs.cli;

import picocli.CommandLine.Command;

@Command(name = "plan", description = "Check a study and estimate its cost.")
final class PlanCommand {}
