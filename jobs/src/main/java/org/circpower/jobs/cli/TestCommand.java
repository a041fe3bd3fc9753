package org.circpower.jobs.cli;

import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.jobs.printout.TestPrintout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "test", description = "Test paired data for independence.", sortOptions = false)
final class TestCommand implements Runnable {

  @Spec private CommandSpec spec;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "bvm (default) for two angles, or cylinder for an angle and a number.")
  private String model = "bvm";

  @Mixin private DataOptions options;

  @Override
  public void run() {
    Design design = Choices.model(model, Choices::isTestedOnData).design();
    String q = options.sign(Catalog.hasTestWithOption(design, TestChoice.SIGN));
    HypothesisTest first = options.verdictTest(design);
    options.analyse(
        design,
        spec.commandLine(),
        n -> TestChoice.of(design, q).usualTests(first, n),
        (data, tests) -> new TestPrintout(tests, q));
  }
}
