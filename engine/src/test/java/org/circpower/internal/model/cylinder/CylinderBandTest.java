package org.circpower.internal.model.cylinder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.circpower.internal.design.Paired;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Observations;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CylinderBandTest {
  /** From R: predict(lm(x ~ cos(t) + sin(t)), interval = "confidence"). */
  @ParameterizedTest
  @CsvSource({"0, 4.558776193", "2, 5.082606767", "4, 2.580894807"})
  void kewsBandIsThatOfLeastSquares(double angle, double reach) {
    Sample kew = Reference.sample("kew_wind_temperature.csv");
    Observations data =
        new Observations(
            Paired.ANGLE_AND_NUMBER,
            List.of("t", "x"),
            Simulation.first(kew),
            Simulation.second(kew));
    assertThat(new CylinderEstimator().band(data).orElseThrow().applyAsDouble(angle))
        .isCloseTo(reach, within(1e-6));
  }
}
