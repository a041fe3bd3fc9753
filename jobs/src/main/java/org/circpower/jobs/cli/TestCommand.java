package org.circpower.jobs.cli;

import java.util.function.BiConsumer;
import org.circpower.internal.spec.Model.Support;
import org.circpower.jobs.analysis.Findings;
import org.circpower.jobs.analysis.IndependenceFindings;
import org.circpower.jobs.analysis.Resampling;
import org.circpower.jobs.analysis.Sign;
import org.circpower.jobs.data.PairedData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "test", description = "Test paired data for independence.", sortOptions = false)
final class TestCommand implements Runnable {
  private enum ModelName {
    BVM,
    CYLINDER
  }

  @Spec private CommandSpec spec;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "bvm (default) for two angles, or cylinder for an angle and a number.")
  private String model = "bvm";

  @Mixin private DataOptions options;

  @Override
  public void run() {
    boolean isBvm = Choices.of("--model", model, ModelName.values()) == ModelName.BVM;
    Support support = isBvm ? Support.TORUS : Support.CYLINDER;
    Sign sign = options.sign(isBvm);
    Resampling resampling = options.resampling(spec.commandLine());
    BiConsumer<PairedData, Findings> printer = options.printer(spec.commandLine());
    PairedData data = options.read(support);
    printer.accept(data, new IndependenceFindings(data, support, sign, resampling));
  }
}
