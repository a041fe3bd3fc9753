package org.circpower.jobs.cli;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.printout.Flags;

/** Puts a failure into one line, with a remedy where the installation is at fault. */
final class Failures {
  static final String MEMORY =
      "out of memory. Raise CIRCPOWER_HEAP (to 4g, say), java's -Xmx or spark-submit's memory"
          + " options, and give the command again; a study goes on from its checkpoints";

  static final String NEEDS_SPARK =
      "needs Spark's jars: keep them in spark/jars beside circpower.jar, as the archive does, or use spark-submit";

  private static final int MAX_CAUSES = 20;

  /** How Hadoop says that it lacks the classes for a scheme, or the library behind them. */
  private static final Pattern NO_CONNECTOR =
      Pattern.compile(
          "No FileSystem for scheme|Class org\\.apache\\.hadoop\\.fs\\.\\S+ not found"
              + "|^software\\.amazon\\.");

  private Failures() {}

  static String explain(Throwable failure) {
    List<Throwable> chain =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES).toList();
    return Flags.reworded(explain(failure, chain), chain);
  }

  private static String explain(Throwable failure, List<Throwable> chain) {
    String outer = firstLine(failure);
    String inner = firstLine(chain.get(chain.size() - 1));
    if (chain.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      return MEMORY;
    }
    if (NO_CONNECTOR.matcher(inner).find()) {
      return "this file system needs its Hadoop connector ("
          + inner
          + "). Add the connector's jars to CIRCPOWER_CLASSPATH, or to spark-submit's --jars;"
          + " see docs/reference/cluster.md";
    }
    if (failure instanceof BadInputException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof NoClassDefFoundError && outer.startsWith("org/apache/")) {
      return "this command " + NEEDS_SPARK;
    }
    return (outer.contains(inner) ? outer : outer + ": " + inner) + " (--verbose shows more)";
  }

  private static String firstLine(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), "")
        .lines()
        .findFirst()
        .orElse(failure.getClass().getSimpleName());
  }
}
