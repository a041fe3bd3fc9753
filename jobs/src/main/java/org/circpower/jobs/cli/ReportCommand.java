package org.circpower.jobs.cli;

import picocli.CommandLine.Command;

@Command(name = "report", description = "Rebuild the report of a results directory.")
final class ReportCommand {}
