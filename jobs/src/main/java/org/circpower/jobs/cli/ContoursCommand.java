package org.circpower.jobs.cli;

import picocli.CommandLine.Command;

@Command(name = "contours", description = "Draw the probability contours of a model.")
final class ContoursCommand {}
