package org.circpower.jobs.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circpower.internal.scripts.ScriptFunction;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.jobs.printout.Flags;

/** Words a failure for the user, with the command that draws the sample on which it happened. */
final class Replay {
  private Replay() {}

  static String describe(FailureSummary failure, StudyDefinition study) {
    List<String> command = new ArrayList<>(List.of("circpower", "sample"));
    pluginJars().forEach(jar -> Collections.addAll(command, "--jars", jar));
    ScriptFunction.among(List.of(study.model())).stream()
        .flatMap(model -> model.settings().stream())
        .forEach(
            setting ->
                Collections.addAll(command, Flags.name(setting.getKey()), setting.getValue()));
    Cell cell = failure.cell();
    Collections.addAll(
        command, "--model", study.model().id(), "--n", "" + cell.n(), "--seed", "" + study.seed());
    cell.names()
        .forEach(name -> Collections.addAll(command, "--set", name + "=" + cell.typed(name)));
    Collections.addAll(
        command, "--phase", failure.phase().toString(), "--replicate", "" + failure.index());
    return "The first error: "
        + failure.error()
        + ". To see that sample: "
        + command.stream().map(Replay::quoted).collect(Collectors.joining(" "));
  }

  private static Stream<String> pluginJars() {
    return Thread.currentThread().getContextClassLoader() instanceof URLClassLoader loader
        ? Stream.of(loader.getURLs())
            .map(url -> URLDecoder.decode(url.getPath().replace("+", "%2B"), UTF_8))
        : Stream.empty();
  }

  /** As one word for a POSIX shell. */
  private static String quoted(String word) {
    return word.matches("[\\w./=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
