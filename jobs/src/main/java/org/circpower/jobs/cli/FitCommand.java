package org.circpower.jobs.cli;

import picocli.CommandLine.Command;

@Command(name = "fit", description = "Fit a model to paired data.")
final class FitCommand {}
