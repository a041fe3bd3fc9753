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
          calm_speed.csv      | true  | In 10 of the pairs    | --missing wind_speed=0.
          calm_zero.csv       | false | 18 times              | calm, give --missing 0;
          hour_in_radians.csv | true  | hours (from the header) | --units radians.
          grouped.csv         | false | frequency table       | --counts count.
          axial.csv           | false | axes                  | --period 180.
          turns.csv           | false | from 0.014 to 0.997   | --units turns.
          repeated.csv        | false | subjects              | --within bird.
          """)
  void doubts(String file, boolean isCylinder, String cause, String option) throws IOException {
    Reading reading = Reading.ofCase(file);
    PairedData data = (isCylinder ? reading.cylinder() : reading).read();
    assertThat(data.doubts()).singleElement().asString().contains(cause, option);
    assertThat(data.warnings()).isEmpty();
  }

  @Test
  void doubtsACodeThatAlsoDropsWinds() throws IOException {
    assertThat(Reading.ofCase("missing_99.csv").cylinder().missing("99").read().doubts())
        .singleElement()
        .asString()
        .contains("99 in column 'WDIR'", "--missing WVHT=99");
  }

  @Test
  void findsEightBirdsWithTenRowsEach() throws IOException {
    PairedData data = Reading.ofCase("repeated.csv").within("bird").read();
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
