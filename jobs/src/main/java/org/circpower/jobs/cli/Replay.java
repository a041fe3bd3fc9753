package org.circpower.jobs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.Study;
import org.circpower.internal.study.Trouble;

/** Words a failure for the user, with the command that draws the sample on which it happened. */
final class Replay {
  private Replay() {}

  static String describe(Trouble trouble, Study study, List<Path> jars) {
    List<String> command = new ArrayList<>(List.of("circpower", "sample"));
    jars.forEach(jar -> Collections.addAll(command, "--jars", jar.toString()));
    Cell cell = trouble.cell();
    Collections.addAll(
        command, "--model", study.model().id(), "--n", "" + cell.n(), "--seed", "" + study.seed());
    cell.names().forEach(name -> Collections.addAll(command, "--set", name + "=" + cell.get(name)));
    Collections.addAll(
        command, "--phase", trouble.phase().id(), "--replicate", "" + trouble.index());
    return "The first error: "
        + trouble.error()
        + ". To see that sample: "
        + command.stream().map(Replay::quoted).collect(Collectors.joining(" "));
  }

  /** As one word for a POSIX shell. */
  private static String quoted(String word) {
    return word.matches("[\\w./=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
