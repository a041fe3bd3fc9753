package org.circpower.internal.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.circpower.internal.scripts.ScriptFunctionTest.on;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.HypothesisTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that a script sources or imports. */
class HelpersTest {
  @TempDir Path directory;

  @BeforeEach
  void needInterpreters() {
    Interpreters.assumeInstalled();
  }

  private Path write(String name, String code) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, code);
  }

  /** A new process with the files gone is in the position of an executor. */
  private void assertSentAndWatched(Path script, List<Path> helpers) throws IOException {
    HypothesisTest sum = Interpreters.load(script).test("total", Paired.TWO_ANGLES).orElseThrow();
    Path last = helpers.get(helpers.size() - 1);
    Files.writeString(last, Files.readString(last).replace("100", "200"));
    HypothesisTest changed =
        Interpreters.load(script).test("total", Paired.TWO_ANGLES).orElseThrow();
    assertThat(changed.version()).isNotEqualTo(sum.version());
    assertThat(on(changed, 0)).isEqualTo(211);
    for (Path helper : helpers) {
      Files.delete(helper);
    }
    ((ScriptFunction) sum).release();
    assertThat(on(sum, 0)).isEqualTo(111);
  }

  @Test
  void whatRSourcesIsSentAndWatched() throws IOException {
    String code =
        """
        base::source("lib/one.R", chdir = TRUE)
        total <- function(x, y, unused = NULL) {
          source("late.R", local = TRUE)
          one + ten + hundred + matrix(0)[1, ] + exists("hundred", globalenv())
        }
        """;
    assertSentAndWatched(
        write("main.R", code),
        List.of(
            write("lib/one.R", "one <- nchar('θ'); source('ten.R')"),
            write("lib/ten.R", "ten <- 10"),
            write("late.R", "hundred <- 100")));
  }

  @Test
  void whatPythonImportsIsSentAndWatched() throws IOException {
    String code =
        """
        import os, sys
        assert os.path.basename(__file__) == "main.py"
        assert os.getcwd() not in map(os.path.abspath, sys.path)
        sys.path.append(os.path.join(os.path.dirname(__file__), "..", "elsewhere"))
        from one import one
        def total(x, y):
            from lib import ten
            return one + ten.ten + ten.late.hundred
        """;
    assertSentAndWatched(
        write("own/main.py", code),
        List.of(
            write("elsewhere/one.py", "one = 1"),
            write("own/lib/ten.py", "from . import late\nten = 10"),
            write("own/lib/late.py", "hundred = 100")));
  }

  @Test
  void aHelpersGeneratorIsSeededAndOneThatIsNamedLateIsReported() throws IOException {
    String helper = "import numpy\nrng = numpy.random.default_rng(7)\n";
    write("early.py", helper + "def draw(n): return rng.random((n, 2))");
    Path late = write("late.py", helper);
    String code =
        """
        import importlib
        from early import draw
        def first(n): return draw(n)
        def second(n): return importlib.import_module("la" + "te").rng.random((n, 2))
        """;
    assertThat(Interpreters.trial(Interpreters.load(write("main.py", code)), "first", "second"))
        .singleElement()
        .asString()
        .contains(late.toRealPath() + ", which circpower does not send");
  }

  @Test
  void aFileThatRNamesLateIsReported() throws IOException {
    Path late = write("late.R", "matrix(stats::runif(40), 20)");
    Path script = write("main.R", "late <- function(n) source(paste0('late', '.R'))$value");
    assertThat(Interpreters.trial(Interpreters.load(script), "late"))
        .singleElement()
        .asString()
        .contains(late.toRealPath() + ", which circpower does not send");
  }
}
