package org.circpower.jobs.cli;

import java.util.concurrent.Callable;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.text.BadInputException;
import org.circpower.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    description = "Find the smallest sample size or effect that reaches a power.")
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private StudyOptions options;

  @Option(
      names = "--power",
      required = true,
      paramLabel = "P",
      description = "The power to reach, such as 0.8.")
  private double power;

  @Option(
      names = "--for",
      paramLabel = "COLUMN",
      description =
          "n (the default), or an effect such as kappa12, kappa or mu2. The study's own values of it"
              + " are ignored.")
  private String column = Cell.SIZE;

  @Override
  public Integer call() {
    PowerTarget goal = new PowerTarget(column, power);
    Study study = read(goal);
    return new StudyExecution(options, spec.commandLine())
        .execute(Facade.inside(study).toSolve(goal));
  }

  private Study read(PowerTarget goal) {
    try {
      return options.read();
    } catch (BadInputException e) {
      // A study may leave the solved column out. Any other fault comes again.
      return options.read(column + "=" + goal.standIn());
    }
  }
}
