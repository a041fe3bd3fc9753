package org.circpower.jobs.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.circpower.internal.text.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  private final StringWriter shown = new StringWriter();
  private double seconds;

  private void work(boolean terminal, int total, int steps, double secondsPerStep) {
    try (Progress progress =
        new Progress(new PrintWriter(shown), "Work", total, terminal, () -> seconds)) {
      for (int i = 0; i < steps; i++) {
        seconds += secondsPerStep;
        progress.advance(1);
      }
    }
  }

  @Test
  void writesPlainLinesWithTheTimeLeft() {
    work(false, 4, 4, 30);
    assertThat(shown.toString().lines())
        .containsExactly(
            "Work: 25%, 1 min 30 s left",
            "Work: 50%, 1 min 0 s left", "Work: 75%, 30 s left", "Work: done in 2 min 0 s");
  }

  @Test
  void redrawsOneLineOnATerminal() {
    work(true, 4, 4, 30);
    assertThat(shown.toString()).contains("Work [##########----------] 50%").containsOnlyOnce("\n");
  }

  @Test
  void saysNothingOfQuickWork() {
    work(false, 10, 10, 0.1);
    assertThat(shown.toString()).isEmpty();
  }

  @Test
  void keepsTheLogOfAnHourShort() {
    work(false, 3600, 3600, 1);
    assertThat(shown.toString().lines().count()).isBetween(30L, 70L);
  }

  @Test
  void doesNotCallUnfinishedWorkDone() {
    work(false, 4, 1, 3);
    assertThat(shown.toString()).contains("Work: stopped at 25% after 3.0 s");
  }

  @ParameterizedTest
  @CsvSource({"9.96, 10 s", "59.7, 1 min 0 s", "18720, 5 h 12 min", "1e9, '11,574 days'"})
  void durationsCarryIntoTheNextUnit(double duration, String text) {
    assertThat(Formats.duration(duration)).isEqualTo(text);
  }

  @Test
  void givesNoTimeLeftFromAColdStart() {
    work(false, 1000, 1, 3);
    assertThat(shown.toString().lines()).startsWith("Work: 0%");
  }
}
