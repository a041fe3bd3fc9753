package org.circpower.internal.scripts;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.design.Paired;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Text;

/** Scripts for tests, which are skipped without R, Python and NumPy, unless CI is true. */
final class Interpreters {
  private static final boolean IN_CI = "true".equals(System.getenv("CI"));
  private static final boolean EXPECTED =
      IN_CI || (runs("Rscript", "--version") && runs("python3", "-c", "import numpy"));

  private Interpreters() {}

  static void assumeInstalled() {
    assumeTrue(EXPECTED, "needs Rscript, and python3 with NumPy");
  }

  /**
   * Loads code in a Python that has the module. Debian installs modules for its own Python only.
   */
  static LoadedScripts writeNeeding(String module, Path file, String code) throws IOException {
    String found = "import importlib.util as u; assert u.find_spec('" + module + "')";
    Optional<String> python =
        Stream.of("python3", "/usr/bin/python3").filter(one -> runs(one, "-c", found)).findFirst();
    assumeTrue(IN_CI || python.isPresent(), "needs Python's " + module);
    return new ScriptFiles(
            List.of(Files.writeString(file, code)),
            Map.of(ScriptLanguage.PYTHON, python.orElse("python3")),
            ScriptFiles.USUAL_TIMEOUT)
        .load();
  }

  static void assumeRHas(String name) {
    String found = "invisible(find.package('" + name + "'))";
    assumeTrue(IN_CI || runs("Rscript", "-e", found), "needs R's " + name);
  }

  /** The warnings from trying these functions at n = 20. One is a test if it takes x and y. */
  static List<String> trial(LoadedScripts scripts, String... names) {
    Map<ScriptFunction, List<Cell>> cells = new LinkedHashMap<>();
    for (String name : names) {
      ScriptFunction function = function(scripts, name);
      Cell cell = function instanceof Model model ? Cell.defaults(model, 20) : Cell.ofSize(20);
      if (function instanceof Model) {
        sample(scripts, name); // one that fails would give no warning either
      }
      cells.put(function, List.of(cell));
    }
    return ScriptTrial.run(cells).stream().map(Text::toString).toList();
  }

  private static ScriptFunction function(LoadedScripts scripts, String name) {
    try {
      return (ScriptFunction) scripts.model(name).orElseThrow();
    } catch (BadInputException notAModel) {
      return (ScriptFunction) scripts.test(name, Paired.TWO_ANGLES).orElseThrow();
    }
  }

  /** The columns of a model's first replicate at n = 20. */
  static double[][] sample(LoadedScripts scripts, String name) {
    Model model = scripts.model(name).orElseThrow();
    Sample sample =
        ReplicateStream.replicate(1, model, Cell.defaults(model, 20), Phase.ALTERNATIVE, 0);
    return new double[][] {Arrays.copyOf(sample.first(), 20), Arrays.copyOf(sample.second(), 20)};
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
