package org.circpower.jobs.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.scripts.LoadedScripts;
import org.circpower.internal.scripts.ScriptFiles;
import org.circpower.internal.study.Facade;
import org.circpower.study.Scripts;
import picocli.CommandLine.Option;

/** {@code --scripts}, the only way in which a command comes to run R or Python, and its company. */
final class ScriptOptions {
  @Option(
      names = "--scripts",
      split = ",",
      paramLabel = "FILE",
      description = "R or Python files, whose functions can be named as tests and models.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--rscript", paramLabel = "PROGRAM", description = "Default: ${DEFAULT-VALUE}.")
  private String rscript = "Rscript";

  @Option(names = "--python", paramLabel = "PROGRAM", description = "Default: ${DEFAULT-VALUE}.")
  private String python = "python3";

  @Option(
      names = "--script-timeout",
      paramLabel = "SECONDS",
      description = "The time limit for one call of a function. Default: ${DEFAULT-VALUE}.")
  private int timeout = ScriptFiles.USUAL_TIMEOUT;

  Scripts given() {
    return Scripts.of(files.toArray(Path[]::new))
        .rscript(rscript)
        .python(python)
        .timeout(Duration.ofSeconds(timeout));
  }

  LoadedScripts load() {
    return Facade.inside(given()).load();
  }
}
