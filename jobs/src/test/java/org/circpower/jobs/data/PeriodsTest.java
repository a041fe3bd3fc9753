package org.circpower.jobs.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.data.Milwaukee.radians;

import java.util.Arrays;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.FileUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodsTest {
  /** Each column is a quarter, a half and the whole of its cycle. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a       | 45;90;180          |                 | 180    | 180    | axes in degrees
          a_deg   | 225;-90;360        |                 | 180    | 180    | axes in degrees
          a       | SW;E;N             |                 | 180    | 180    | axes in degrees
          a       | 4.5;9;18           | TENS_OF_DEGREES | 18     | 180    | axes in degrees
          a       | 4.5;9;18           | TENS_OF_DEGREES | 180    | 180    | axes in degrees
          a_deg   | 180;360;720        |                 | 720    | 720    | degrees with a period of 720
          a       | 0.25;0.5;1         | TURNS           |        | 1      | turns
          a       | 3;6;12             | MONTHS          |        | 12     | months
          a       | Mar;june;DEC       |                 |        | 12     | months
          a       | 91.25;182.5;365    | DAY_OF_YEAR     |        | 365    | day_of_year
          doy     | 91.5;183;366       |                 | 366    | 366    | day_of_year with a period of 366
          a       | 600;1200;2400      | HHMM            |        | 24     | hours
          a       | 600;1200;2400      | HHMM            | 2400   | 24     | hours
          a       | 300;1800;1200      | HHMM            | 12     | 12     | hours with a period of 12
          a       | 54;132;2400        |                 | 24     | 24     | hours
          a       | 360;720;1440       |                 | 1440   | 1440   | units with a period of 1440
          a       | 1.75;10.5;700      |                 | 7      | 7      | units with a period of 7
          """)
  void readsAnyCycle(
      String title, String values, FileUnit unit, Double period, double turn, String description) {
    Reading reading = column(title, values);
    if (unit != null) {
      reading.units(unit, FileUnit.DEGREES);
    }
    DataSet data = (period == null ? reading : reading.period(period, 360.0)).read();
    assertThat(data.first().values()).containsExactly(radians(90, 180, 0));
    assertThat(data.first().angleUnit().turn()).isEqualTo(turn);
    assertThat(data.first().angleUnit().description()).isEqualTo(description);
    assertThat(data.first().angleUnit().isAxial()).isEqualTo(description.startsWith("axes"));
    assertThat(data.second().unit()).isEqualTo(AngleUnit.DEGREES);
    assertThat(data.doubts()).isEmpty();
  }

  @Test
  void tiesTheEndsOfAnAxisInRadians() {
    DataColumn axes = column("a", "0.5;3.1416;0").period(3.14159, 360.0).read().first();
    assertThat(axes.angleUnit().description()).isEqualTo("axes in radians");
    assertThat(axes.values()).containsExactly(new double[] {1, 0, 0}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2021-01-05;2021-02-01;2021-12-30",
        "2021/1/5;2021/2/1;2021/12/30",
        "05.01.2021;01.02.2021;30.12.21",
        "5/1/2021;1/2/2021;30/12/2021",
        "1/5/21;2/1/21;12/30/21",
        "5 Jan 2021;01-Feb-21;30DEC2021",
        "Jan 5, 2021;February 1, 2021;Dec. 30 2021",
        "2021-01-05 00:00:00;2021-02-01;2021-12-30T00:00Z",
        "2019-01-05 12:00;2022-02-01 12:00;2023-12-30 12:00"
      })
  void readsDatesAsDaysOfTheYear(String dates) {
    assertShows(column("when", dates), "day_of_year", 5, 32, 364);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2021-03-01 06:30:00;2021-03-02 18:00:36;2021-03-03",
        "2021-03-01T06:30:00.000Z;2021-03-02T18:00:36+02:00;2021-03-03 24:00 UTC",
        "3/1/2021 6:30 AM;3/2/2021 6:00:36 PM;3/3/2021 12:00 AM",
        "20210301:0630;20210302T180036Z;20210303 0000",
        "20210301_0630;2021-03-02T180036;20210303 00:00",
        "01.03.1921, 06:30;02.03.1921, 18:00:36;03.03.1921, 00:00"
      })
  void readsTimestampsAsTimesOfDay(String times) {
    assertShows(column("when", times), "hours", 6.5, 18.01, 0);
  }

  @Test
  void takesThePartOfATimestampThatIsAskedFor() {
    String times = "1970-01-05 06:00;1970-02-01 12:00;1970-12-30 18:00";
    assertShows(
        column("when", times).units(FileUnit.DAY_OF_YEAR, FileUnit.DEGREES),
        "day_of_year",
        5,
        32,
        364);
    assertShows(column("when", times).units(FileUnit.MONTHS, FileUnit.DEGREES), "months", 1, 2, 0);
    // 102, 756 and 8,730 hours have passed since 1970 began.
    assertShows(column("when", times).period(12.5, 360.0), "hours", 2, 6, 5);
  }

  @Test
  void keepsWeekdaysTogetherAcrossYears() {
    // Two Fridays and a Saturday, counted from Thursday 1 January 1970.
    assertShows(
        column("when", "2021-12-31;2022-01-07;2024-03-02").period(7.0, 360.0), "days", 1, 1, 2);
  }

  @Test
  void scalesALeapYearToTheCommonLength() {
    assertShows(column("when", "2020-12-31;2021-12-31;2020-07-01"), "day_of_year", 0, 0, 182.5);
  }

  @ParameterizedTest
  @CsvSource({"'temperature,month', month", "'wind,month', wind", "'wind,age_months', wind"})
  void findsTheAngleBesideMonths(String header, String angle) {
    DataSet data = Reading.lines(header + " / 30,1 / 45,7 / 28,12 / 60,3").cylinder().read();
    assertThat(data.first().name()).isEqualTo(angle);
  }

  private static void assertShows(Reading reading, String unit, double... values) {
    DataColumn column = reading.read().first();
    assertThat(column.unit()).hasToString(unit);
    assertThat(Arrays.stream(column.values()).map(column.angleUnit()::fromRadians).toArray())
        .containsExactly(values, within(1e-9));
  }

  /** Three values, beside three directions. */
  private static Reading column(String title, String values) {
    return Reading.of(
        (title + "\tb_deg\n%s\t10\n%s\t200\n%s\t300\n").formatted((Object[]) values.split(";")));
  }
}
