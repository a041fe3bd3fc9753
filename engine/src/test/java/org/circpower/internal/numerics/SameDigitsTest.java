package org.circpower.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.circpower.testing.BvmCells.cell;
import static org.circpower.testing.BvmCells.withMeans;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.statistics.TorusTests;
import org.circpower.testing.BvmCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every bit of every statistic is the same in every JVM, and changes only with the version. */
final class SameDigitsTest {
  /** Other tests say that the numbers are right. This says that checkpoints of them still are. */
  private static final Map<Integer, Long> DIGEST_OF_VERSION = Map.of(1, 1009617503706270945L);

  @Test
  void changedDigitsNeedANewKernelVersion() {
    assertThat(Loops.create()).isNotInstanceOf(ScalarLoops.class);
    assertThat(digest()).isEqualTo(DIGEST_OF_VERSION.get(Kernel.VERSION));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Dno.vector.module",
        "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=32",
        "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=16"
      })
  void otherVectorWidthsGiveTheSameDigits(String flags) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags.split(" ", -1)));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), getClass().getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("digest " + DIGEST_OF_VERSION.get(Kernel.VERSION));
  }

  public static void main(String[] args) {
    System.out.println("digest " + digest());
  }

  /** The first cell runs long enough for the compiler to replace the interpreter. */
  private static long digest() {
    return digest(cell(50, 1.5, 1.5, 0.5), 5000)
        + digest(cell(3, 0, 3, 1), 50)
        + digest(withMeans(cell(16, 1e6, 17, 2), 0, 5, 1).with("q", -1), 50)
        + digest(withMeans(cell(200, 0.5, 730, 1e4), 1, 2, 3), 20)
        + digest(cell(1500, 15, 1e-8, 0), 3);
  }

  private static long digest(Cell cell, int replicates) {
    Sample sample = new Sample(cell.n());
    Runnable next = BvmCells.replicates(cell, sample);
    List<DoubleSupplier> statistics =
        TorusTests.ALL.stream().map(test -> test.statistic().bind(sample, cell)).toList();
    long digest = 0;
    for (int i = 0; i < replicates; i++) {
      next.run();
      for (DoubleSupplier statistic : statistics) {
        digest = 31 * digest + Double.doubleToLongBits(statistic.getAsDouble());
      }
    }
    return digest;
  }
}
