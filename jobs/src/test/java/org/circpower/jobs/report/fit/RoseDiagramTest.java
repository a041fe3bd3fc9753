package org.circpower.jobs.report.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoseDiagramTest {
  @Test
  void theRingsAreRoundCountsThatHoldTheLargestSector() {
    assertThat(RoseDiagram.rings(1)).containsExactly(1);
    assertThat(RoseDiagram.rings(6)).containsExactly(2, 4, 6);
    assertThat(RoseDiagram.rings(7)).containsExactly(5, 10);
    assertThat(RoseDiagram.rings(1_400_000)).containsExactly(500_000, 1_000_000, 1_500_000);
  }

  @Test
  void eachRingHasItsCountAsALabel() {
    Panel rose =
        RoseDiagram.of(Variable.angle("wind", new double[13], "degrees", 360), Optional.empty());
    assertThat(new Figure(Text.EMPTY, List.of(), List.of(rose)).svg())
        .contains(">5</text>", ">10</text>", ">15</text>");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 12, 36, 72, 360})
  void evenlySpreadRoundedAnglesFillAllSectorsAlike(int directions) {
    double step = 2 * Math.PI / directions;
    double[] angles = IntStream.range(0, directions).mapToDouble(i -> (i + 0.3) * step).toArray();
    Bins sectors =
        RoseDiagram.sectors(Variable.angle("wind", angles, "degrees", 360).roundedTo(step));
    assertThat(sectors.count()).isBetween(8, 18);
    assertThat(sectors.counts(angles)).containsOnly(directions / sectors.count());
  }
}
