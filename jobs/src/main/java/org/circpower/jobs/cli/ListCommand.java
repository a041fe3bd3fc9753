package org.circpower.jobs.cli;

import picocli.CommandLine.Command;

@Command(name = "list", description = "List the models, parameters, tests and estimators.")
final class ListCommand {}
