package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.circpower.jobs.data.fields.FileUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubtsTest {
  /** The first column runs evenly over the range, and the second around the circle. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a_deg       | 0    | 180  | give --period 180,360. If they are directions, --period 360 says
          a_deg       | -90  | 90   | give --period 180,360.
          a_rad       | 0    | 3.14 | give --period pi,360.
          axis_deg    | 60   | 120  | give --period 180,360.
          a_rad       | 0    | 1    | give --units turns,degrees.
          a_deg       | 0    | 6.2  | give --units radians,degrees.
          onset_h     | -3.1 | 3.1  | give --units radians,degrees.
          a_deg       | 0    | 23   | give --units hours,degrees.
          wind_dir    | 0    | 36   | give --units tens_of_degrees,degrees.
          month       | 15   | 345  | is in months, but it was read in degrees
          a_rad       | 0    | 24   | put the header's radians in doubt
          temperature | 30   | 90   | suggests a plain number
          ozone       | 30   | 90   | gives no unit for column 'ozone'. If it is not an angle, give --model cylinder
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
  void findsACalmByASpeedThatWasNotRead() {
    assertDoubts(
        Reading.lines("a_deg,b_deg,wind_speed / 10,20,3.5 / 200,0,0 / 300,270,1.5"),
        "At line 3, column 'b_deg' is 0 and so is a speed");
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
    assertDoubts(groups("ring", i -> "7" + i / 10), "--within ring.");
    assertThat(groups("sky", i -> i % 2 == 0 ? "clear" : "grey").read().doubts()).isEmpty();
    assertThat(groups("id", i -> "r" + i).read().doubts()).isEmpty();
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
