package org.circpower.jobs.cli;

import picocli.CommandLine.Command;

@Command(name = "test", description = "Test paired data for independence.")
final class TestCommand {}
