package org.circpower.jobs.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.job.Installation;
import org.jspecify.annotations.Nullable;

/** Has a second process answer one request: this same jar, on the user's Spark. */
final class SparkRelay {
  private static final String SPARK_HOME = "SPARK_HOME";
  private static final String SUBMIT =
      File.separatorChar == '/' ? "spark-submit" : "spark-submit.cmd";

  /** Where an archive, a checkout and a bare folder of Spark have its jars. */
  private static final List<String> JARS =
      List.of("lib/spark/jars", "jobs/target/spark/jars", "jars");

  private static final long SECONDS_TO_END = 24;

  private final ClientRequest request;
  private final String argument;

  SparkRelay(ClientRequest request, @Nullable Spelling spelling) {
    this.request = request;
    this.argument =
        spelling != null && spelling.hasOption(ClientRequest.SPARK_HOME)
            ? spelling.name(ClientRequest.SPARK_HOME) + " or "
            : "";
  }

  void pass(String hello, Events events) {
    try {
      Process child = command().redirectError(ProcessBuilder.Redirect.INHERIT).start();
      // A client that sees this process end may at once resume the study, so the child goes first.
      Thread hook = new Thread(() -> end(child));
      Runtime.getRuntime().addShutdownHook(hook);
      String last;
      try {
        last = converse(child, hello, events);
      } finally {
        end(child);
        Runtime.getRuntime().removeShutdownHook(hook);
      }
      if (last == null) {
        events.send(
            Events.error(
                "Spark ended with status "
                    + child.exitValue()
                    + " before it answered. Its last words are on the engine's standard error",
                false));
      } else {
        events.passOn(last);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot start Spark: " + e.getMessage(), e);
    }
  }

  /** Gives the last event, or null if the child ends without one. */
  private @Nullable String converse(Process child, String hello, Events events) throws IOException {
    Writer in = child.outputWriter(UTF_8);
    try {
      in.write(hello + "\n" + request.withoutSparkHome() + "\n");
      in.flush();
    } catch (IOException e) {
      return null; // it has ended already
    }
    BufferedReader out = child.inputReader(UTF_8);
    boolean isGreeted = false;
    for (String line = out.readLine(); line != null; line = out.readLine()) {
      if (!Events.isLast(line)) {
        events.passOn(line);
      } else if (isGreeted) {
        return line;
      } else {
        isGreeted = true;
      }
    }
    return null;
  }

  private static void end(Process child) {
    try {
      child.getOutputStream().close();
    } catch (IOException e) {
      // It has ended already.
    }
    try {
      if (!child.waitFor(SECONDS_TO_END, TimeUnit.SECONDS)) {
        child.destroyForcibly().waitFor();
      }
    } catch (InterruptedException e) {
      child.destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }

  private ProcessBuilder command() {
    Optional<String> named =
        request
            .sparkHome()
            .or(
                () ->
                    Optional.ofNullable(System.getenv(SPARK_HOME)).filter(home -> !home.isEmpty()));
    if (named.isPresent()) {
      return commandIn(Path.of(named.get()))
          .orElseThrow(() -> refusal(named.get() + " holds neither Spark nor a circpower archive"));
    }
    return onPath(SUBMIT)
        .map(this::submitted)
        .or(() -> onPath("circpower").flatMap(SparkRelay::homeOf).flatMap(this::commandIn))
        .orElseThrow(
            () ->
                refusal(
                    "a master, Parquet or a path with a scheme needs Spark, and none was found"));
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(
        "%s. Set %sthe environment variable %s to the folder of Spark or of an unpacked circpower archive, or put spark-submit on the PATH"
            .formatted(cause, argument, SPARK_HOME));
  }

  private Optional<ProcessBuilder> commandIn(Path home) {
    Path submit = home.resolve("bin").resolve(SUBMIT);
    if (Files.isRegularFile(submit)) {
      ProcessBuilder builder = submitted(submit);
      builder.environment().put(SPARK_HOME, home.toAbsolutePath().toString());
      return Optional.of(builder);
    }
    return JARS.stream()
        .map(home.toAbsolutePath()::resolve)
        .filter(SparkRelay::holdsSpark)
        .findFirst()
        .map(SparkRelay::withJars);
  }

  private static boolean holdsSpark(Path folder) {
    String[] jars = folder.toFile().list((any, name) -> name.startsWith("spark-core"));
    return jars != null && jars.length > 0;
  }

  private ProcessBuilder submitted(Path submit) {
    List<String> command = new ArrayList<>(List.of(submit.toString(), "--deploy-mode", "client"));
    request.master().ifPresent(master -> command.addAll(List.of("--master", master)));
    command.addAll(List.of(Installation.jar().toString(), "serve"));
    return new ProcessBuilder(command);
  }

  private static ProcessBuilder withJars(Path jars) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.add("-D" + Installation.SPARK_JARS + "=" + jars);
    command.addAll(List.of("-jar", Installation.jar().toString(), "serve"));
    ProcessBuilder builder = new ProcessBuilder(command);
    // For the executors of a local-cluster master.
    builder.environment().put(SPARK_HOME, String.valueOf(jars.getParent()));
    builder.environment().putIfAbsent("SPARK_SCALA_VERSION", "2.13");
    return builder;
  }

  private static Optional<Path> onPath(String program) {
    return Stream.of(
            Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> new File(folder, program))
        .filter(File::isFile)
        .findFirst()
        .map(File::toPath);
  }

  /** The folder above the launcher's own, through any links to it. */
  private static Optional<Path> homeOf(Path launcher) {
    try {
      return Optional.ofNullable(launcher.toRealPath().getParent()).map(Path::getParent);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
