package org.circpower.jobs.data;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.circpower.internal.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderRefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                          | the file is empty
          a,b                                         | no row holds numbers
          a / 10 / 40 / 70                            | only column 'a' holds any
          a,b / 10,20 / 40,50 / 70,                   | too few complete pairs: 2, and 1 with a missing
          a,b / 10, / 40,NA / 70,                     | every value of column 'b' is missing
          day,a,b / 1,10, / 2,40, / 3,70,             | every value of column 'b' is missing
          year,a_deg,b_deg / 7,10, / 9,40, / 8,70,    | every value of column 'b_deg' is missing
          a,b / 10,50 / 40,50 / 70,50                 | column 'b' is constant (50 in
          a_deg,b_deg / 0,10 / 360,50 / 0,70          | column 'a_deg' is constant
          a,b,c / 10,20,5 / 40,50,9 / 70,80,2         | could be meant: 1 'a', 2 'b', 3 'c'
          a,b / 1.5,2 / 7.5,3.5 / 23,4                | 'a' run from 1.5 to 23 and pass 2π
          a,b / 1,2 / 5,3 / 2,6                       | whole numbers
          a,b / 100,2.5 / 50,3.5 / 20,6               | 'b' could be radians, but 'a' is in degrees
          a,b / 1.5,2.5 / 31.4,3.5 / 2,6              | line 3: 31.4 in column 'a' is the only value beyond 24
          a,b / 1.5,2.5 / 99,3.5 / 99,6 / 2,1         | --missing a=99.
          a,b / 630,25 / 1200,35 / 1815,60            | Give --units hhmm, or --period
          a_rad,b_rad / 1,2 / 356,3 / 2,1             | line 3: 356 in column 'a_rad' is too large for an angle in radians
          a,b / 10,20 /  / 999,50 / 70,80             | line 4: 999 in column 'a' looks like a code
          a_deg,b_deg / 10,20 / 40,-9999 / 70,80      | give --missing -9999;
          a_deg,b_deg / 10,20 / -99,50 / 270,80       | line 3: -99 in column 'a_deg' looks like a code
          a_rad,b_rad / 1,2 / 9.99,5 / 2,3            | line 3: 9.99 in column 'a_rad' looks like a code
          a_deg,b_deg / 10,20 / 888,50 / 270,80       | --missing 888.
          a,b / ca. 10,20 / 40,50 / 70,80 / 90,95     | line 2: 'ca. 10' in column 'a' is not a number
          a,b / 10,20 / #DIV/0!,50 / 70,80 / 90,95    | line 3: '#DIV/0!'
          a,b / 10,20 / 40,Inf / 70,80 / 90,95        | line 3: 'Inf'
          a,b / N,20 / 6:30,50 / E,80 / W,95          | line 3: '6:30' in column 'a' is in hours
          a_rad,b_rad / 1°,2 / 2,3 / 3,1              | some of its values are written in degrees
          a,b / 10,5,20,5 / 40,5,50,5 / 70,5,80,5     | line 1: the header has 2 names, but the rows have 4
          a,b / 10,20 / 40,5,50 / 70,80 / 90,95       | line 3: the row has 3 fields
          d a b / x 10 20 / y 50 / z 70 80 / u 90 95  | line 3: the row has 2 fields
          a,b / 364,20 / 11,50 / 122,80               | Give --units degrees or day_of_year, or --period
          a,b / 9,20 / 12,50 / 1,80                   | or hours or months, or --period
          a,b / -60,20 / 360,50 / 70,80               | line 3: 360 in column 'a' looks like a code
          a_rad,b_rad / -1,2 / 6.2832,3 / -2,1        | line 3: 6.2832 in column 'a_rad' looks like a code
          month,b / 9,20 / 99,50 / 1,80               | give --missing month=99.
          t_hhmm,b / 0630,20 / 1275,50 / 1800,80      | line 3: 1275 in column 't_hhmm' is not a time
          a_h,b / 100,20 / 200,50 / 300,80            | run from 100 to 300, so check the unit
          a,x_km / 100,20 / 200,50 / 300,80           | give --model cylinder
          a,b / deg,m/s / 100,20 / 200,50 / 300,80    | the header of column 'b' gives a unit that no angle has
          date,b / 44207,20 / 44560,50 / 44300,80     | If they stand for dates, write them as
          t / 2021-03-01 6:30 / 2021-03-02 9:00 / 2021-03-05 7:15 | two columns of values are needed
          a,b / N,20 / O,50 / S,80                    | line 3: 'O' in column 'a' could be German
          a,b / 1/2/2021,20 / 3/4/2021,50 / 5/6/21,80 | whether its day or its month comes first
          a,b / 2021-01-02,20 / 2021-02-30,50 / 2021-03-04,80 | line 3: '2021-02-30' in column 'a' is not
          a,b,n / 0,90,3 / 90,180,4 / 180,0,2         | For a frequency table, give --counts n.
          a,b / 10,20 / Site B / 70,80 / 90,95        | line 3: 'Site B' stands between rows
          d,a,b / x,10,20 / y,40,50 / Mean,25,35      | line 4: 'Mean' looks like a summary
          a,b,c / 10,20,"x / 40,50,y / 70,80,z        | line 2: a quotation mark opens a field
          """)
  void refusesAngles(String text, String message) {
    assertRefused(Reading.lines(text), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,x / 10,2 / 40,999 / 70,5 / 90,3            | line 3: 999 in column 'x' looks like a code
          a,x / 10,2 / 40,-99 / 70,500 / 90,3          | line 3: -99 in column 'x' looks like a code
          a,x / 10,2 / 40,"1,234" / 70,5 / 90,3        | line 3: '1,234' in column 'x' could have
          a;x / 10;2,5 / 40;1.234 / 70;5 / 90;3        | Give --decimal
          a,x / 10,4.403 / 40,851 / 70,5.994 / 90,3    | line 2: '4.403' in column 'x' could have
          x_km,y_km / 10,2 / 40,3 / 70,5 / 90,3        | One column must hold angles
          a,x / 10,2 / 40,3 / 70,5                     | At least 4
          a_deg,x / 10,2 / 40,NE / 70,5 / 90,3         | 'NE' in column 'x' is not a number.
          """)
  void refusesAnAngleAndANumber(String text, String message) {
    assertRefused(Reading.lines(text).cylinder(), message);
  }

  @Test
  void refusesColumnsThatAreNotThere() {
    String text = "a,b,b / 10,20,30 / 40,50,60 / 70,80,90";
    assertRefused(
        Reading.lines(text).columns("a", "c"), "no column 'c'. The columns are 1 'a', 2 'b'");
    assertRefused(Reading.lines(text).columns("a", "4"), "no column '4'");
    assertRefused(Reading.lines(text).columns("a", "1"), "names column 'a' twice");
    assertRefused(Reading.lines(text).columns("a", "b"), "several columns are named 'b'");
  }

  @Test
  void advisesNoOptionThatWasGiven() {
    assertThatThrownBy(Reading.lines("a,x / 1,2 / 5,3 / 2,6 / 3,1").cylinder()::read)
        .hasMessageContaining("--units")
        .hasMessageNotContaining("--model");
    assertRefused(
        Reading.lines("a,b / 10,20 / 999,50 / 70,80 / -1,3").missing("-1"), "--missing -1,999;");
  }

  @Test
  void refusesOptionsThatDoNotFitTheFile() {
    String text = "a_deg,b_rad / 10,2 / 40,5 / 70,1";
    assertRefused(Reading.lines(text).missing("c=99"), "there is no column 'c'");
    assertRefused(Reading.lines(text).skip(4), "nothing is left after --skip 4");
    assertRefused(Reading.lines(text).period(180.0), "The period of axes is pi");
    assertRefused(Reading.lines(text).period(Math.PI), "The period of axes is 180");
  }

  @Test
  void refusesWhatIsNotATable() {
    assertRefused(Reading.of(new byte[] {-48, -49, 17, -32, 0}), "old (xls)");
    assertRefused(Reading.of("PK\3\4 and no more"), "damaged");
    assertRefused(Reading.of(new byte[] {31, -117, 8, 0}), "cut short");
    assertRefused(Reading.of(new byte[100]), "not a text table");
    assertRefused(Reading.of("1,".repeat(20_000)), "more than 16384 fields");
    assertRefused(Reading.of("1,2\n3,4\n" + "5".repeat(2_000_000)), "a line is longer");
  }

  static void assertRefused(Reading reading, String message) {
    assertThatThrownBy(reading::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
