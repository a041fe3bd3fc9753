package org.circpower.jobs.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import org.circpower.jobs.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in the layouts that people really have, read through the command line. */
class CasesTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          calm_zero.csv --missing 0              | 102 | r2 | 0.0396
          undefined_360.csv --missing 360        | 34  | r2 | -0.0309
          grouped.csv --counts count             | 252 | r2 | 0.2853
          axial.csv --period 180                 | 40  | r2 | 0.7910
          axial.csv --period 180,180             | 40  | js | 0.8374
          turns.csv --units turns                | 40  | r2 | 0.9097
          turns.csv --period 1                   | 40  | js | 0.9379
          quadrant.csv                           | 20  | r2 | 0.088131
          toa5.dat --columns DirTop,DirLow       | 20  | r2 | 0.8580
          toa5.dat                               | 20  | r2 | 0.8580
          angles.xvg                             | 40  | r2 | 0.2699
          angles.xvg --columns phi,psi           | 40  | r2 | 0.2699
          colvar.dat --columns phi,psi           | 40  | r2 | 0.2699
          hour_and_timestamp.csv --columns 2,3   | 240 | r2 | 0.86
          time_compact.csv                       | 120 | r2 | 0.65
          sleep_log.csv --columns Start,End      | 40  | r2 | 0.93
          orientation_report.csv --period 180    | 150 | r2 | 0.83
          by_condition.csv --where condition=control | 60 | r2 | 0.76
          by_condition.csv --where 1=treated     | 60  | r2 | 0.83
          dms.xlsx                               | 30  | r2 | 0.939
          elapsed.xlsx --period 12.42,360        | 30  | r2 | 0.94
          elapsed.csv --period 12.42,360         | 30  | r2 | 0.94
          colvar.dat --period 2pi                | 40  | r2 | 0.2699
          """)
  void givesTheStatisticOfTwoAngles(String arguments, int n, String test, BigDecimal statistic) {
    assertGives(arguments, n, test, statistic);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tens_of_degrees.csv                          | 40  | 11.136
          calm_speed.csv --missing wind_speed=0        | 110 | 2.637
          missing_99.csv --missing WVHT=99             | 22  | 1.915
          hour_in_radians.csv --units radians          | 40  | 23.292
          distance_km.csv                              | 30  | 39.062
          day_of_year.csv                              | 40  | 51.901
          day_of_year.csv --period 365                 | 40  | 51.901
          dates.csv                                    | 40  | 51.901
          dates.csv --units day_of_year                | 40  | 51.901
          month.csv                                    | 48  | 65.297
          month.csv --period 12                        | 48  | 65.297
          month.csv --units months                     | 48  | 65.297
          timestamp.csv                                | 30  | 47.330465
          hhmm.csv                                     | 30  | 47.301347
          hhmm.csv --units hhmm                        | 30  | 47.301347
          compass_de.csv                               | 30  | 3.845574
          units_row_degT.txt --columns WDIR,WVHT       | 22  | 1.915
          weather.epw --columns 21,22                  | 30  | 0.941961
          weather.epw --columns 21,22 --skip 8         | 30  | 0.941961
          station.zip --columns D,F --missing -999,990 | 28  | 0.890033
          """)
  void givesTheLikelihoodRatioOfACylinder(String arguments, int n, BigDecimal statistic) {
    assertGives(arguments + " --model cylinder", n, "lrt_cylinder", statistic);
  }

  @ParameterizedTest
  @CsvSource({
    "hpa.csv, 80, 0.65",
    "phase_amplitude.csv, 150, 0.65",
    "azimuth_dip.csv, 120, 0.92",
    "one_spike.csv --missing wind_speed=1048, 199, 0.65",
    "subject_level.csv --between subject, 20, 0.97"
  })
  void givesTheCorrelationOfACylinderWithoutADoubt(String arguments, int n, double correlation) {
    JsonObject json = json("test", arguments + " --model cylinder");
    assertThat(json.get("n").getAsInt()).isEqualTo(n);
    assertThat(json.getAsJsonObject("correlation").get("estimate").getAsDouble())
        .isCloseTo(correlation, within(0.005));
    assertThat(err.toString()).doesNotContain("reading is right", "--missing", "--within");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"independent_with_humidity", "pressure_as_subject", "plain", "time_compact"})
  void hasNothingToSayOf(String name) throws IOException {
    DataSet data = Reading.ofCase(name + ".csv").read();
    assertThat(data.doubts()).isEmpty();
    assertThat(data.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "phase_amplitude.csv, --model cylinder",
    "azimuth_dip.csv, --model cylinder",
    "orientation_report.csv, --period 180",
    "one_spike.csv --model cylinder, --missing wind_speed=1048"
  })
  void isUndecidedUntilTheDoubtIsSettled(String arguments, String option) {
    assertThat(json("test", arguments).get("verdict").getAsString()).isEqualTo("undecided");
    out.getBuffer().setLength(0);
    assertThat(json("test", arguments + " " + option).get("verdict").getAsString())
        .isEqualTo("significant");
  }

  @Test
  void fitsTensOfDegreesAsDegrees() {
    JsonObject fit = json("fit", "tens_of_degrees.csv --model cylinder");
    JsonObject estimates = fit.getAsJsonObject("estimates");
    assertThat(Math.toDegrees(estimates.get("mu0").getAsDouble())).isCloseTo(356.88, within(0.005));
    assertThat(estimates.get("kappa").getAsDouble()).isCloseTo(1.923, within(0.0005));
    assertThat(fit.getAsJsonArray("columns").get(0).getAsJsonObject().get("unit").getAsString())
        .isEqualTo("degrees");
  }

  /** The mean axes, which are half the mean directions of the doubled angles. */
  @Test
  void reportsAFitOfAxesAsAxes() {
    assertThat(run("fit", "axial.csv --period 180 --method two_stage")).isZero();
    assertThat(out.toString()).contains("axes", "179.09", "176.75");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          calm_speed.csv      | true  | In 10 of the pairs    | --missing wind_speed=0;
          calm_zero.csv       | false | 18 times              | calm, give --missing 0;
          hour_in_radians.csv | true  | of the circle in hours | --units radians.
          grouped.csv         | false | frequency table       | --counts count.
          axial.csv           | false | axes                  | --period 180.
          turns.csv           | false | from 0.014 to 0.997   | --units turns.
          phase_amplitude.csv | false | 'gamma_amp' suggests a plain number | --model cylinder.
          azimuth_dip.csv     | false | 'dip' run from 1 to 85 | --model cylinder.
          uv.csv              | false | components of a vector | --units radians.
          orientation_report.csv | false | axes               | --period 180.
          one_spike.csv       | true  | 1048 at line          | --missing wind_speed=1048.
          repeated.csv        | false | subjects              | --within bird.
          """)
  void doubts(String file, boolean isCylinder, String cause, String option) throws IOException {
    Reading reading = Reading.ofCase(file);
    DataSet data = (isCylinder ? reading.cylinder() : reading).read();
    assertThat(data.doubts()).singleElement().asString().contains(cause, option);
    assertThat(data.warnings()).isEmpty();
  }

  @Test
  void notesACodeThatAlsoDropsWinds() throws IOException {
    assertThat(Reading.ofCase("missing_99.csv").cylinder().missing("99").read().warnings())
        .singleElement()
        .asString()
        .contains("99 in column 'WDIR'", "--missing COLUMN=99");
  }

  @Test
  void findsEightBirdsWithTenRowsEach() throws IOException {
    DataSet data = Reading.ofCase("repeated.csv").within("bird").read();
    assertThat(data.doubts()).isEmpty();
    assertThat(Arrays.stream(data.grouping().groups()).distinct()).hasSize(8);
    assertThat(Arrays.stream(data.grouping().groups()).filter(bird -> bird == 7)).hasSize(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          undefined_360.csv                | looks like a code for a missing value. If it is, give --missing 360;
          missing_99.csv --model cylinder  | give --missing WVHT=99;
          distance_km.csv                  | give --model cylinder
          hour_and_timestamp.csv           | as in --columns 2,3.
          sleep_log.csv                    | as in --columns 1,2.
          by_condition.csv --where condition | --where takes a column and its values
          by_condition.csv --where 2>=90   | --where takes a column and its values
          repeated.csv --within 1 --between 1 | give only one
          axial.csv --period 0             | --period must be a positive number
          axial.csv --period half          | --period must be a positive number
          axial.csv --period 1,2,3         | at most one period for each angle
          axial.csv --skip many            | --skip must be a number of lines
          """)
  void refuses(String arguments, String message) {
    assertThat(run("test", arguments)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }

  /** To half a unit of the last digit given. */
  private void assertGives(String arguments, int n, String test, BigDecimal statistic) {
    JsonObject json = json("test", arguments);
    assertThat(json.get("n").getAsInt()).isEqualTo(n);
    assertThat(json.getAsJsonObject("tests").getAsJsonObject(test).get("statistic").getAsDouble())
        .isCloseTo(statistic.doubleValue(), within(statistic.ulp().doubleValue() / 2));
  }

  private JsonObject json(String command, String arguments) {
    assertThat(run(command, arguments + " --format json")).as(err::toString).isZero();
    return JsonParser.parseString(out.toString()).getAsJsonObject();
  }

  private int run(String command, String arguments) {
    String line = "%s %s/%s --resamples 19".formatted(command, Reading.CASES, arguments);
    return Main.execute(new PrintWriter(out), new PrintWriter(err), line.split(" "));
  }
}
