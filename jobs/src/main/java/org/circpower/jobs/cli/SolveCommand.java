package org.circpower.jobs.cli;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.Goal;
import org.circpower.internal.study.Study;
import org.circpower.jobs.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    description = "Find the smallest sample size or dependence that reaches a power.")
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
          "n (the default), or a dependence parameter such as kappa12. The study's own values of it"
              + " are ignored.")
  private String column = Goal.SIZE;

  @Override
  public Integer call() {
    Goal goal = new Goal(column, power);
    Study study = read(goal);
    check(study);
    return new StudyExecution(options, study.toSolve(goal), goal, spec.commandLine()).execute();
  }

  private Study read(Goal goal) {
    try {
      return options.read();
    } catch (BadInputException e) {
      // A study may leave the solved column out. Any other fault comes again.
      return options.read(column + "=" + goal.standIn());
    }
  }

  private void check(Study study) {
    if (study.tests().isEmpty()) {
      throw new BadInputException(options.file + ": solve needs a study with tests");
    }
    double alpha = Collections.max(study.alphas());
    if (!(power > alpha && power < 1)) {
      throw new BadInputException(
          "--power must lie between alpha ("
              + alpha
              + ") and 1, as 0.8 does for 80%, not "
              + power);
    }
    Stream<String> dependence =
        study.model().parameters().stream()
            .filter(Parameter::measuresDependence)
            .map(Parameter::name);
    List<String> allowed = Stream.concat(Stream.of(Goal.SIZE), dependence).toList();
    if (!allowed.contains(column)) {
      throw new BadInputException(
          "--for must be " + String.join(" or ", allowed) + ", not '" + column + "'");
    }
  }
}
