package org.circpower.jobs.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.junit.jupiter.api.Test;

class ChartTest {
  @Test
  void seriesDifferWithoutTheirColours() {
    assertThat(
            IntStream.range(0, 70)
                .mapToObj(Pen::series)
                .map(pen -> List.of(pen.dashes(), pen.marker(), pen.hollow()))
                .toList())
        .doesNotHaveDuplicates();
  }

  @Test
  void ticksAreRound() {
    assertThat(labels(Axis.linear(Text.EMPTY, 0, 1)))
        .containsExactly("0.0", "0.2", "0.4", "0.6", "0.8", "1.0");
    assertThat(labels(Axis.logarithmic(Text.EMPTY, 9, 210)))
        .containsExactly("10", "20", "50", "100", "200");
    assertThat(labels(Axis.angular(Text.EMPTY, 0, 2 * Math.PI, 2 * Math.PI)))
        .containsExactly("0", "pi/2", "pi", "3pi/2", "2pi");
    assertThat(labels(Axis.angular(Text.EMPTY, -0.4, 0.4, 360)))
        .containsExactly("340", "350", "0", "10", "20");
  }

  @Test
  void aCrowdedGridIsSpreadOut() {
    assertThat(
            Axis.grid(Text.EMPTY, new double[] {0, 0.25, 0.5, 1, 5}, Formats::exact).fraction(1.25))
        .isCloseTo(0.5, within(1e-12));
    assertThat(Axis.grid(Text.EMPTY, new double[] {10, 100, 1000}, Formats::exact).scale())
        .isEqualTo(Axis.Scale.LOGARITHMIC);
    assertThat(Axis.grid(Text.EMPTY, new double[] {50, 100}, Formats::exact).scale())
        .isEqualTo(Axis.Scale.LINEAR);
  }

  @Test
  void theOriginIsAtTheBottomLeft() {
    Axis unit = new Axis(Text.EMPTY, Axis.Scale.LINEAR, 0, 1, List.of());
    Panel panel = new Panel(Panel.Shape.SQUARE, Text.EMPTY, unit, unit);
    panel.line(List.of(new Point(0, 0), new Point(1, 0.25)), Pen.GUIDE);

    assertThat(new Figure(Text.EMPTY, List.of(), List.of(panel)).svg())
        .contains("<svg width=\"236\" height=\"236\"", "d=\"M0 236 236 177\"");
  }

  private static List<String> labels(Axis axis) {
    return axis.ticks().stream().map(tick -> tick.label().toString()).toList();
  }
}
