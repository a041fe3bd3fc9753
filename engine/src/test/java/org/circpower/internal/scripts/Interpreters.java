package org.circpower.internal.scripts;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Scripts for tests, which are skipped without R, Python and NumPy, unless CI is true. */
final class Interpreters {
  private static final boolean IN_CI = "true".equals(System.getenv("CI"));
  private static final boolean EXPECTED =
      IN_CI || (runs("Rscript", "--version") && runs("python3", "-c", "import numpy"));

  private Interpreters() {}

  static void assumeInstalled() {
    assumeTrue(EXPECTED, "needs Rscript, and python3 with NumPy");
  }

  static void assumePythonHas(String module) {
    String found = "import importlib.util as u; assert u.find_spec('" + module + "')";
    assumeTrue(IN_CI || runs("python3", "-c", found), "needs Python's " + module);
  }

  static LoadedScripts load(double timeout, Path... files) {
    return new ScriptFiles(List.of(files), Map.of(), timeout).load();
  }

  static LoadedScripts load(Path... files) {
    return load(ScriptFiles.USUAL_TIMEOUT, files);
  }

  static LoadedScripts write(Path file, String code) throws IOException {
    return load(Files.writeString(file, code));
  }

  /** The functions that the tests share, with the same names in both languages. */
  static Path functions(ScriptLanguage language) {
    return file("functions", language);
  }

  static Path file(String name, ScriptLanguage language) {
    String extension = language == ScriptLanguage.R ? ".R" : ".py";
    return Path.of("../engine/src/test/resources/scripts/" + name + extension);
  }

  private static boolean runs(String... command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getInputStream().readAllBytes();
      return process.onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
