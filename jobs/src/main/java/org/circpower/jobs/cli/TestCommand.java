package org.circpower.jobs.cli;

import java.util.List;
import java.util.Optional;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.jobs.printout.TestPrintout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "test",
    description = "Test for an association, a preferred direction, or a difference between groups.",
    sortOptions = false)
final class TestCommand implements Runnable {

  @Spec private CommandSpec spec;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "cylinder, if the second column is a plain number and no angle.")
  private @Nullable String model;

  @Option(names = "--only", description = "Run only the test that gives the verdict.")
  private boolean only;

  @Mixin private DataOptions options;

  @Override
  public void run() {
    options.analyse(
        Optional.ofNullable(model).map(name -> Choices.model(name, Model::hasNull).design()),
        spec.commandLine(),
        this::tests,
        (data, tests) -> new TestPrintout(data, tests, sign(tests.data().design())));
  }

  private List<HypothesisTest> tests(Observations data) {
    TestChoice choice = TestChoice.of(data.design(), sign(data.design()));
    HypothesisTest first = options.verdictTest(data.design());
    return only ? List.of(first) : choice.usualTests(first, data.size());
  }

  private String sign(Design design) {
    return options.sign(Catalog.hasTestWithOption(design, TestChoice.SIGN));
  }
}
