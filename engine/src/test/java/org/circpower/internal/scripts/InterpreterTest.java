package org.circpower.internal.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.circpower.internal.scripts.ScriptFunctionTest.on;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Processes that die, hang or lose their JVM. A test fails by never seeing the end. */
@Timeout(300)
class InterpreterTest {
  private static final String HANG_IN_R =
      """
      hang <- function(x, y) {
        writeLines(as.character(Sys.getpid()), "%s")
        repeat Sys.sleep(1)
      }
      """;

  /** Through PyDLL the sleep keeps Python's lock, as compiled code may. */
  private static final String HANG_IN_PYTHON =
      """
      import ctypes, os, pathlib
      def hang(x, y):
          pathlib.Path("%s").write_text(str(os.getpid()) + "\\n")
          ctypes.PyDLL(None).sleep(1000)
      """;

  @TempDir Path directory;

  @BeforeEach
  void needInterpreters() {
    Interpreters.assumeInstalled();
  }

  @ParameterizedTest
  @EnumSource
  void onlyTheCallThatEndsItsInterpreterFails(ScriptLanguage language) {
    LoadedScripts scripts = Interpreters.load(Interpreters.functions(language));
    ScriptFunction fatal = (ScriptFunction) scripts.test("fatal", Paired.TWO_ANGLES).orElseThrow();
    Message reply =
        fatal.call(
            new Calls(
                Calls.Kind.TEST,
                Map.of(),
                1,
                Paired.TWO_ANGLES,
                new double[3],
                new double[] {3, 0, 1, 0, 4, 0}));
    assertThat(reply.numbers())
        .containsExactly(3, Double.NaN, Double.NaN, Double.NaN, 4, Double.NaN);
    assertThat(reply.texts().get(1))
        .startsWith(language + " ended with status 3")
        .endsWith("last words");
  }

  @Test
  void anInterpreterThatIsKilledFromOutsideCostsNoReplicate() {
    HypothesisTest process =
        Interpreters.load(Interpreters.functions(ScriptLanguage.R))
            .test("process", Paired.TWO_ANGLES)
            .orElseThrow();
    double first = on(process, 0);
    assertThat(on(process, 0)).isEqualTo(first);
    ProcessHandle.of((long) first).orElseThrow().destroyForcibly();
    assertThat(on(process, 0)).isPositive().isNotEqualTo(first);
  }

  @Test
  void aFunctionThatHangsAtOnceStopsTheStudy() throws IOException {
    HypothesisTest hang =
        Interpreters.load(2, hanging(ScriptLanguage.R))
            .test("hang", Paired.TWO_ANGLES)
            .orElseThrow();
    assertThatThrownBy(() -> hang.cost(Cell.ofSize(3)))
        .isInstanceOf(InterpreterException.class)
        .hasMessageContainingAll("hang failed on its first call", "no answer within 2 s");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anInterruptEndsACallAndItsInterpreter() throws Exception {
    HypothesisTest hang =
        Interpreters.load(600, hanging(ScriptLanguage.R))
            .test("hang", Paired.TWO_ANGLES)
            .orElseThrow();
    FutureTask<Double> call = new FutureTask<>(() -> on(hang, 0));
    Thread caller = new Thread(call);
    caller.start();
    long pid = awaitHang();
    caller.interrupt();
    assertThatThrownBy(call::get).hasCauseInstanceOf(CancellationException.class);
    awaitEnd(pid);
  }

  @ParameterizedTest
  @EnumSource
  @EnabledOnOs(OS.LINUX)
  void aHangingInterpreterDoesNotOutliveAKilledJvm(ScriptLanguage language) throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Caller.class.getName(),
                hanging(language).toString())
            .start();
    long pid;
    try {
      pid = awaitHang();
      assertThat(isRunning(pid)).isTrue();
    } finally {
      jvm.toHandle().destroyForcibly();
    }
    awaitEnd(pid);
  }

  /** The JVM that is killed. */
  public static final class Caller {
    private Caller() {}

    public static void main(String[] args) {
      ScriptFiles files = new ScriptFiles(List.of(Path.of(args[0])), Map.of(), 600);
      on(files.load().test("hang", Paired.TWO_ANGLES).orElseThrow(), 0);
    }
  }

  private Path hanging(ScriptLanguage language) throws IOException {
    boolean isR = language == ScriptLanguage.R;
    return Files.writeString(
        directory.resolve(isR ? "hang.R" : "hang.py"),
        (isR ? HANG_IN_R : HANG_IN_PYTHON).replace("%s", directory.resolve("pid").toString()));
  }

  private long awaitHang() throws IOException, InterruptedException {
    Path file = directory.resolve("pid");
    while (!Files.exists(file) || !Files.readString(file).endsWith("\n")) {
      Thread.sleep(20);
    }
    return Long.parseLong(Files.readString(file).strip());
  }

  private static void awaitEnd(long pid) throws InterruptedException {
    while (isRunning(pid)) {
      Thread.sleep(20);
    }
  }

  /** In a container nobody may collect an orphan, which then stays as a zombie. */
  private static boolean isRunning(long pid) {
    try {
      return !Files.readString(Path.of("/proc/" + pid + "/stat")).contains(") Z ");
    } catch (IOException e) {
      return false;
    }
  }
}
