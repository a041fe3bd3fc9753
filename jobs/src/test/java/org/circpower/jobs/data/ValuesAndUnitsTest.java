package org.circpower.jobs.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.data.Milwaukee.radians;
import static org.circpower.jobs.data.fields.FileUnit.DEGREES;
import static org.circpower.jobs.data.fields.FileUnit.HOURS;

import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.layout.Heading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesAndUnitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NNE              | 22.5
          wsw              | 247.5
          North-west       | 315
          south south east | 157.5
          S.W.             | 225
          OSO              | 112.5
          Südwest          | 225
          Nord-Ost         | 45
          N9E              | 9
          N50W             | 310
          S 30° E          | 150
          s45°30'w         | 225.5
          March            | 90
          6:30             | 97.5
          06:30:36         | 97.65
          126:30:00        | 97.5
          6h30             | 97.5
          6.5 h            | 97.5
          12:30 AM         | 7.5
          12:30 pm         | 187.5
          6 p.m.           | 270
          24:00            | 0
          -12°30′36″       | 347.49
          12,5 deg         | 12.5
          """)
  void readsANotation(String field, double degrees) {
    FieldValue value = FieldValue.of(field);
    assertThat(Math.toDegrees(value.notation().unit().shown().toRadians(value.value())))
        .isCloseTo(degrees, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({
    "12d",
    "0x1p3",
    "Inf",
    "1e999",
    "1e",
    "6:75",
    "13:00 pm",
    "NNEE",
    "12°75'",
    "1.2.3",
    "1975-13-02",
    "N91E",
    "E9N"
  })
  void takesNoValueFrom(String field) {
    assertThat(FieldValue.of(field).isText()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "windDirDeg, DEGREES",
    "Wind (°), DEGREES",
    "hour angle [deg], DEGREES",
    "phi.rad, RADIANS",
    "onset_h, HOURS",
    "Hour, HOURS",
    "Wind Dir (10s deg), TENS_OF_DEGREES",
    "dd [tens of degrees], TENS_OF_DEGREES",
    "wind_10_deg, DEGREES",
    "Hour (HHMM), HHMM",
    "phase (cycles), TURNS",
    "birthMonth, MONTHS",
    "DOY, DAY_OF_YEAR",
    "Julian day, DAY_OF_YEAR",
    "dir_deg_last_month, DEGREES",
    "age_months,",
    "visits per month,",
    "turns,",
    "wind_6h,",
    "wind at 12 hours,",
    "speed km/h,",
    "temp_deg_c,",
    "T (°F),",
    "anomaly_hPa,",
    "pressureHPa,",
    "soil pH,",
    "wave_h_m,",
    "rain_mm_h,",
    "Solar rad (W/m2),",
    "degree_days,",
    "xDeg, DEGREES",
    "radar,",
    "gradient,",
    "h,"
  })
  void findsTheUnitInAHeader(String title, FileUnit unit) {
    assertThat(new Heading(0, title, "").unit()).isEqualTo(unit);
  }

  @Test
  void takesTheOptionThenTheHeaderThenTheValues() {
    String rows = " / 0.5,1.5 / 2.5,0.1 / -3,6";
    DataColumn flagged = Reading.lines("a_deg,b_deg" + rows).units(HOURS).read().first();
    DataColumn headed = Reading.lines("a,b / deg,deg" + rows).read().first();
    DataColumn bare = Reading.lines("a,b" + rows).read().first();
    assertThat(flagged)
        .extracting(DataColumn::unit, DataColumn::unitSource)
        .containsExactly(AngleUnit.HOURS, UnitSource.OPTION);
    assertThat(headed)
        .extracting(DataColumn::name, DataColumn::unit, DataColumn::unitSource)
        .containsExactly("a", AngleUnit.DEGREES, UnitSource.HEADER);
    assertThat(bare)
        .extracting(DataColumn::unit, DataColumn::unitSource)
        .containsExactly(AngleUnit.RADIANS, UnitSource.VALUES);
    assertThat(bare.values()).containsExactly(0.5, 2.5, 2 * Math.PI - 3);
  }

  @Test
  void letsTheColumnsDifferInUnit() {
    DataSet given = Reading.lines("6,90 / 12,10 / 18,20").units(HOURS, DEGREES).read();
    DataSet written = Reading.lines("6:00,90 / 12:00,10 / 18:00,20").units(DEGREES).read();
    for (DataSet data : new DataSet[] {given, written}) {
      assertThat(data.first().values()).containsExactly(radians(90, 180, 270));
      assertThat(data.second().values()).containsExactly(radians(90, 10, 20));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "DEGREES, 0, 360",
    "DEGREES, -180, 180",
    "DEGREES, -127.98, 232.02",
    "DEGREES, 0.1, 360.1",
    "DEGREES, -0, 0",
    "HOURS, 0, 24",
    "RADIANS, 0, 6.28318530717959",
    "RADIANS, 0, 6.2832",
    "RADIANS, -3.141593, 3.141593"
  })
  void tiesTwoSpellingsOfOneDirection(FileUnit unit, double one, double other) {
    assertThat(Double.doubleToLongBits(unit.shown().toRadians(one)))
        .isEqualTo(Double.doubleToLongBits(unit.shown().toRadians(other)));
  }

  @Test
  void dropsAndCountsIncompletePairs() {
    DataSet data =
        Reading.lines(
                "a,b / 10, / 40,50 / NA,3 / 7,NaN / #N/A,8 / 60,70 / -9999.0,1 / Calm,2 / 80,90 /"
                    + " 5")
            .missing("-9999", "calm")
            .read();
    assertThat(data.first().values()).containsExactly(radians(40, 60, 80));
    assertThat(data.dropped()).isEqualTo(7);
  }

  @Test
  void keepsACodeToItsColumn() {
    String text = "dir,height / 99,1 / 10,99 / 200,2 / 45,3 / N,4";
    for (String code : new String[] {"height=99", "2=99.0", "Height = 99"}) {
      assertThat(Reading.lines(text).cylinder().missing(code).read().first().values())
          .containsExactly(radians(99, 200, 45, 0));
    }
  }

  @Test
  void doesNotTakeNorthForTheCodeZero() {
    DataSet data =
        Reading.lines("dir,speed / N,1 / N,0 / E,2 / W,3 / S,4").cylinder().missing("0").read();
    assertThat(data.first().values()).containsExactly(radians(0, 90, 270, 180));
  }

  @ParameterizedTest
  @CsvSource({"W, 45, 90, 135", "E, 315, 270, 225"})
  void learnsWhatOIsFromTheRestOfTheColumn(String other, int no, int o, int so) {
    DataSet data = Reading.lines("NO,10 / O,200 / SO,30 / " + other + ",40").read();
    assertThat(data.first().values()).startsWith(radians(no, o, so));
  }

  @Test
  void findsTheAngleOfACylinderInEitherPlace() {
    DataSet data =
        Reading.lines("pressure,wind_dir / 1003,90 / 999,10 / 1020.5,200 / 980,45")
            .cylinder()
            .read();
    assertThat(data.first().values()).containsExactly(radians(90, 10, 200, 45));
    assertThat(data.second().values()).containsExactly(1003, 999, 1020.5, 980);
    assertThat(data.second().unit()).isNull();
  }

  @Test
  void readsGroupedThousandsWhereTheyAreCertain() {
    String text = "dir;x / 90;1.234 / 10;987 / 200;2.000 / 45;12";
    assertThat(Reading.lines(text).cylinder().decimal(DecimalMark.COMMA).read().second().values())
        .containsExactly(1234, 987, 2000, 12);
    assertThat(
            Reading.lines("dir;x / 90;1.234,5 / 10;9,875 / 200;2 000 / 45;12")
                .cylinder()
                .read()
                .second()
                .values())
        .containsExactly(1234.5, 9.875, 2000, 12);
  }

  @Test
  void takesACodeForAMeasurementWhenTold() {
    assertThat(
            Reading.lines("90,1 / 10,999 / 200,2 / 45,3")
                .cylinder()
                .missing("none")
                .read()
                .second()
                .values())
        .contains(999);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a_deg,b_deg / 10,20 / 400,30 / 50,60    | 400 at line 3, were wrapped
          Site 7 / 40,30 / 50,60 / 70,80          | above line 2 was skipped
          ten,20 / 40,30 / 50,60 / 70,80          | header was taken from line 1
          a,b / 40,30 / 50,60 / 70,80 / The end   | from line 5 on was taken for a footnote
          """)
  void warnsOf(String text, String warning) {
    DataSet data = Reading.lines(text).read();
    assertThat(data.warnings()).singleElement().asString().contains(warning);
    assertThat(data.doubts()).isEmpty();
  }
}
