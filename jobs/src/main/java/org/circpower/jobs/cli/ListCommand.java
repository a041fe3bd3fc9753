package org.circpower.jobs.cli;

import org.circpower.jobs.terminal.CatalogListing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "List the models and tests, or describe one.")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A model or test, with any options, such as one_angle or rayleigh.")
  private @Nullable String name;

  @Override
  public void run() {
    CatalogListing listing = new CatalogListing(spec.commandLine().getOut());
    if (name == null) {
      listing.printAll();
    } else {
      listing.describe(name);
    }
  }
}
