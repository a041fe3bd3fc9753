package org.circpower.jobs.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.circpower.internal.text.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --jars} option, which makes plug-ins visible to the catalog. */
final class JarsOption {
  @Option(
      names = "--jars",
      split = ",",
      paramLabel = "JAR",
      description = "Jars with plug-in tests and models.")
  private List<Path> jars = new ArrayList<>();

  /** The jars as absolute paths, for Spark to send to its executors. */
  List<Path> paths() {
    return jars.stream().map(Path::toAbsolutePath).distinct().toList();
  }

  /**
   * Puts the jars on this thread's context class loader, in place of those of an earlier command.
   * What spark-submit's own {@code --jars} put there stays visible.
   */
  void install() {
    URL[] urls = paths().stream().map(JarsOption::checkedUrl).toArray(URL[]::new);
    Thread thread = Thread.currentThread();
    ClassLoader current = thread.getContextClassLoader();
    ClassLoader parent = current instanceof PluginLoader ? current.getParent() : current;
    thread.setContextClassLoader(urls.length == 0 ? parent : new PluginLoader(urls, parent));
  }

  /** A class loader ignores a missing or broken jar in silence, so look first. */
  private static URL checkedUrl(Path jar) {
    if (!Files.isRegularFile(jar)) {
      String fault =
          Files.isDirectory(jar) ? " is a directory, not a jar" : ": there is no such file";
      throw new BadInputException("--jars: " + jar + fault);
    }
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new BadInputException(
          "--jars: " + jar + " is not a readable jar: " + e.getMessage(), e);
    }
  }

  private static final class PluginLoader extends URLClassLoader {
    PluginLoader(URL[] urls, ClassLoader parent) {
      super(urls, parent);
    }
  }
}
