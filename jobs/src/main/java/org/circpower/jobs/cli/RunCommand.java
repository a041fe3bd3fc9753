package org.circpower.jobs.cli;

import java.util.concurrent.Callable;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.ModelStudies;
import org.circpower.jobs.protocol.Exchange;
import org.circpower.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Simulate a study and write its tables and report.")
final class RunCommand implements Callable<Integer> {
  private static final double BRIEF_NANOS = 150e6;

  @Spec private CommandSpec spec;
  @Mixin private StudyOptions options;

  @Override
  public Integer call() {
    Study study = options.read();
    if (Exchange.behind(spec.commandLine().getErr()).isEmpty()) { // later studies may be long
      spareVectorWarmUp(Facade.inside(study));
    }
    return new StudyExecution(options, spec.commandLine()).execute(Facade.inside(study));
  }

  /** The vector loops are slow until they are compiled, which takes longer than a brief study. */
  private static void spareVectorWarmUp(ModelStudies study) {
    if (study.cost() < BRIEF_NANOS && Boolean.getBoolean(VectorModule.PROPERTY)) {
      System.setProperty(VectorModule.PROPERTY, "false");
    }
  }
}
