package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.jobs.data.fields.FileUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtsTest {
  /** The first column runs evenly over the range, and the second around the circle. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a_deg       | 0    | 180  | if both are. If they were read correctly, say so with --period 360.
          a_deg       | -90  | 90   | give --period 180,360, or
          a_rad       | 0    | 3.14 | give --period pi,360, or
          axis_deg    | 60   | 120  | give --period 180,360, or
          a_rad       | 0    | 1    | give --units turns,degrees.
          a_deg       | 0    | 6.2  | give --units radians,degrees.
          onset_h     | -3.1 | 3.1  | give --units radians,degrees.
          a_deg       | 0    | 23   | give --units hours,degrees.
          wind_dir    | 0    | 36   | give --units tens_of_degrees,degrees.
          month       | 15   | 345  | is in months, but it runs from 15 to 345 and was read in degrees
          a_rad       | 0    | 24   | beyond a full turn in radians
          temperature | 30   | 90   | suggests a plain number
          ozone       | 30   | 90   | If column 'ozone' is a plain number, give --model cylinder --columns b_deg,ozone.
          dip_deg     | 0    | 90   | is a plain number
          u10         | 5    | 355  | suggests a plain number
          theta_power | 30   | 90   | is a plain number
          x           | -200 | 200  | neither a turn from 0
          """)
  void doubtsAUnit(String title, double low, double high, String doubt) {
    assertDoubts(spread(title, low, high), doubt);
  }

  @ParameterizedTest
  @CsvSource({
    "a_deg, 0, 360",
    "a_deg, -180, 180",
    "a_deg, 60, 120",
    "a_rad, 0.3, 0.7",
    "midsleep_h, 2.5, 5.9",
    "wave, 5, 355",
    "V1, 5, 355",
    "wave_dir, 200, 280",
    "onset_h, 0, 12",
    "wind_dir_10_km, 0, 360",
    "direction_of_top_speed, 0, 360"
  })
  void acceptsAUnit(String title, double low, double high) {
    assertThat(spread(title, low, high).read().doubts()).isEmpty();
  }

  @Test
  void dropsADoubtThatAnOptionHasSettled() {
    assertThat(spread("a_deg", 0, 180).period(360.0).read().doubts()).isEmpty();
    assertThat(spread("a_rad", 0, 1).units(FileUnit.RADIANS, FileUnit.DEGREES).read().doubts())
        .isEmpty();
    assertThat(winds("0", "355").missing("none").read().doubts()).isEmpty();
  }

  @Test
  void doubtsAnAngleThatWasNamedSecond() {
    assertDoubts(spread("x", 30, 300).cylinder().columns("1", "2"), "names the angle first");
  }

  @Test
  void doubtsASpikeAtZero() {
    assertDoubts(winds("0", "355"), "12 times in column 'a_deg'");
    assertDoubts(winds("0", "360"), "If 0 marks a calm, give --missing a_deg=0;");
    assertThat(winds("360", "0").read().doubts()).isEmpty();
  }

  @Test
  void acceptsAPrevailingNorthWind() {
    int[] points = {0, 0, 0, 0, 0, 0, 45, 315};
    assertThat(table("a_deg,b_deg", 400, i -> points[i % 8] + "," + i % 360).read().doubts())
        .isEmpty();
  }

  /** About 1 column in 200 has a spike by chance, so that 15 in 1,000 has odds below 1 in 3,000. */
  @Test
  void seldomFindsCalmsAmongUniformDirections() {
    Random random = new Random(1977);
    long doubted =
        IntStream.range(0, 1000)
            .mapToObj(
                run ->
                    table("a_deg,x", 100, i -> 10 * random.nextInt(36) + "," + (1 + i)).cylinder())
            .filter(reading -> !reading.read().doubts().isEmpty())
            .count();
    assertThat(doubted).isLessThan(15);
  }

  @Test
  void doubtsCountsByTheirNameOrByAFullTable() {
    assertDoubts(
        Reading.lines("a_deg,b_deg,Freq / 10,20,3 / 200,90,1 / 300,270,7"), "--counts Freq.");
    assertDoubts(
        table("a_deg,b_deg,no. of days", 16, i -> i / 4 * 90 + "," + i % 4 * 90 + "," + i * i % 13),
        "--counts 3.");
  }

  @Test
  void doubtsGroupsByTheirNameOrByTheirDifferences() {
    assertDoubts(groups("subject_id", i -> String.valueOf(i % 7)), "--within subject_id.");
    assertDoubts(groups("Taube", i -> "t" + i / 10), "--within Taube.");
    assertDoubts(groups("ring_id", i -> "7" + i / 10), "--within ring_id.");
    assertThat(groups("sky", i -> i % 2 == 0 ? "clear" : "grey").read().doubts()).isEmpty();
    assertThat(groups("id", i -> "r" + i).read().doubts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"RH", "P_2m", "station_pressure", "bird_mass", "weight", "step_count"})
  void takesNoMeasurementForLabelsOrCounts(String title) {
    assertThat(groups(title, i -> "7" + i / 10).read().doubts()).isEmpty();
  }

  @Test
  void takesNoStateThatComesAndGoesForSubjects() {
    IntFunction<String> row =
        i -> (i / 8 % 2 == 0 ? "rain,%d,%d" : "sun,2%d,2%d").formatted(10 + i % 59, 20 + i % 37);
    assertThat(table("sky,a_deg,b_deg", 96, row).read().doubts()).isEmpty();
  }

  /**
   * Alike columns without a header, from wide to narrow and about any mean. If 1 file in 100 is
   * doubted, 11 in 300 has odds below 1 in 3,000.
   */
  @Test
  void seldomDoubtsPlainDirections() {
    Random random = new Random(1983);
    int doubted = 0;
    for (int run = 0; run < 300; run++) {
      double mean = 90 * (run % 4);
      double spread = 20 + run % 7 * 15;
      double start = run % 3 == 0 ? -180 : 0;
      DoubleSupplier angle =
          () -> (mean + spread * random.nextGaussian() + 1800 - start) % 360 + start;
      Reading reading = table("", 30, i -> angle.getAsDouble() + "," + angle.getAsDouble());
      doubted += reading.read().doubts().isEmpty() ? 0 : 1;
    }
    assertThat(doubted).isLessThan(11);
  }

  /** The largest of 50 log-normal values is that far out in about 1 sample of 1,000. */
  @Test
  void seldomFindsAnOutlierInALongTail() {
    Random random = new Random(1048);
    long found =
        Stream.generate(
                () ->
                    DoubleStream.generate(random::nextGaussian).limit(50).map(Math::exp).toArray())
            .limit(1000)
            .filter(values -> new ValueRules(values, false).farOutlier().isPresent())
            .count();
    assertThat(found).isLessThan(10);
  }

  @ParameterizedTest
  @CsvSource({"1048, 7, 1048", "-500, 7, -500", "1048, 1100, 1100", "60, 7,"})
  void findsFarOutliers(double one, double another, Double found) {
    double[] values =
        IntStream.range(0, 40)
            .mapToDouble(i -> i < 2 ? (i == 0 ? one : another) : i % 20)
            .toArray();
    assertThat(new ValueRules(values, false).farOutlier())
        .isEqualTo(found == null ? OptionalDouble.empty() : OptionalDouble.of(found));
  }

  @Test
  void onlyNotesOneCalmAmongManyWinds() {
    DataSet data = table("dir_deg,speed", 100, i -> 3 * i + "," + i % 7).cylinder().read();
    assertThat(data.doubts()).isEmpty();
    assertThat(data.warnings()).singleElement().asString().contains("as in a calm");
  }

  private static void assertDoubts(Reading reading, String doubt) {
    assertThat(reading.read().doubts()).singleElement().asString().contains(doubt);
  }

  private static Reading spread(String title, double low, double high) {
    return table(
        title + ",b_deg", 37, i -> (low + (high - low) * i / 36) + "," + (5 + i * 97 % 350));
  }

  /** Every fifth degree from 5 to 350 twice, one more direction twice, and another 12 times. */
  private static Reading winds(String often, String twice) {
    return table(
        "a_deg,b_deg",
        154,
        i -> (i < 12 ? often : i < 14 ? twice : "" + (5 + 5 * (i % 70))) + "," + (1 + 2 * i));
  }

  /** Four runs of ten rows, each about a direction of its own. */
  private static Reading groups(String title, IntFunction<String> label) {
    return table(
        title + ",a_deg,b_deg",
        40,
        i -> label.apply(i) + "," + (5 + i / 10 * 90 + i % 10) + "," + (300 - i / 10 * 80 + i % 7));
  }

  private static Reading table(String header, int rows, IntFunction<String> row) {
    return Reading.of(
        IntStream.range(0, rows).mapToObj(row).collect(joining("\n", header + "\n", "")));
  }
}
