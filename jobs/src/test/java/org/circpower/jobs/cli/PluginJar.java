package org.circpower.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.circpower.plugin.TestPlugin;

/**
 * Builds plug-in jars with javac and jar, as docs/reference/plugins.md does, off the tests' class
 * path.
 */
public final class PluginJar {
  public static final Path EXAMPLES = Path.of("..", "examples", "plugins").toAbsolutePath();

  private PluginJar() {}

  public static Path ofExamples(Path jar) throws IOException {
    try (Stream<Path> sources = Files.list(EXAMPLES.resolve("src/example"))) {
      return build(jar, sources.toList());
    }
  }

  /** A jar with the test {@code mine.Own}, whose statistic has this body. */
  public static Path ofTest(Path jar, String body) throws IOException {
    Path source = Files.createTempDirectory(jar.getParent(), "src").resolve("Own.java");
    Files.writeString(
        source,
        """
        package mine;
        public class Own implements org.circpower.plugin.TestPlugin {
          public double statistic(double[] first, double[] second) { %s }
        }
        """
            .formatted(body));
    return build(jar, List.of(source));
  }

  private static Path build(Path jar, List<Path> sources) throws IOException {
    String classes = Files.createTempDirectory(jar.getParent(), "classes").toString();
    URL engine = TestPlugin.class.getProtectionDomain().getCodeSource().getLocation();
    String classPath = Path.of(URI.create(engine.toString())).toString();
    List<String> arguments =
        new ArrayList<>(List.of("-encoding", "UTF-8", "-cp", classPath, "-d", classes));
    sources.forEach(source -> arguments.add(source.toString()));
    run("javac", arguments);
    run("jar", List.of("--create", "--file", jar.toString(), "-C", classes, "."));
    return jar;
  }

  private static void run(String tool, List<String> arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages, true);
    int exit =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    assertThat(exit).as(messages.toString()).isZero();
  }
}
