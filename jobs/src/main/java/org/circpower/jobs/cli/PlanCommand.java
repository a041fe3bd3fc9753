package org.circpower.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.power.DriverMemory;
import org.circpower.internal.simulation.Preflight;
import org.circpower.internal.study.Facade;
import org.circpower.jobs.terminal.StudyPlan;
import org.circpower.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "plan", description = "Check a study and estimate its cost.")
final class PlanCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "STUDY.yaml",
      description = "A local file, a Hadoop URL, or - for standard input.")
  private String file;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a key of the study.")
  private List<String> overrides = new ArrayList<>();

  @Mixin private JarsOption jars;
  @Mixin private ScriptOptions scripts;

  @Override
  public void run() {
    jars.install();
    Study study =
        StudySource.of(file, spec.commandLine().getErr()).read(overrides, scripts.given());
    DriverMemory.check(Facade.inside(study), true);
    Preflight.tryScripts(Facade.inside(study).all())
        .forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
    StudyPlan.print(Facade.inside(study), spec.commandLine().getOut());
  }
}
