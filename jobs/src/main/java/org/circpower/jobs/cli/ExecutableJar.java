package org.circpower.jobs.cli;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.circpower.jobs.job.Installation;

/**
 * Does the launcher's work under {@code java -jar}: it adds Spark's jars, which lie beside this
 * one. The manifest names it as the launcher agent, which only {@code java -jar} starts, whereas a
 * {@code Class-Path} would also mix these jars with a cluster's own.
 */
public final class ExecutableJar {
  private ExecutableJar() {}

  public static void agentmain(String arguments, Instrumentation jvm) throws IOException {
    Path spark =
        Installation.jar()
            .resolveSibling(System.getProperty(Installation.SPARK_JARS, "spark/jars"));
    if (Files.isDirectory(spark)) {
      try (DirectoryStream<Path> libraries = Files.newDirectoryStream(spark, "*.jar")) {
        for (Path library : libraries) {
          try (JarFile file = new JarFile(library.toFile())) {
            jvm.appendToSystemClassLoaderSearch(file);
          }
        }
      }
    }
    System.getProperties().putIfAbsent(VectorModule.PROPERTY, "true");
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    System.getProperties().putIfAbsent("io.netty.tryReflectionSetAccessible", "true");
  }
}
