package org.circpower.jobs.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.circpower.jobs.data.Milwaukee.radians;
import static org.circpower.jobs.data.ReaderRefusalsTest.assertRefused;

import java.io.IOException;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountsAndGroupsTest {
  @Test
  void leavesAGapForADroppedRowButNotForAComment() {
    DataSet data = Reading.lines("a,b / NA,5 / 10,20 / # note / 40,50 / 7, / 70,80").read();
    assertThat(data.positions()).containsExactly(1, 2, 4);
    assertThat(data.isFrequencyTable()).isFalse();
    assertThat(data.grouping()).isNull();
  }

  @Test
  void leavesAGapForARowOfEmptyCellsButNotForAnEmptyLine() throws IOException {
    assertThat(Reading.of("a,b\n,\n10,20\n\n40,50\n,\n70,80\n").read().positions())
        .containsExactly(0, 1, 3);
    byte[] workbook =
        WorkbookTest.workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("wind");
              for (int row : new int[] {2, 3, 5}) {
                sheet.value(row, 0, 10 * row);
                sheet.value(row, 1, 20 * row);
              }
            });
    assertThat(Reading.of(workbook).read().positions()).containsExactly(0, 1, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "'2021-03-01 23:00,x', '2021-03-02 00:00,x', '2021-03-02T02:00Z,x'",
    "'1/3/2021,23:00', '2/3/2021,0:00', '2/3/2021,2:00'",
    "'3/1/2021,11:00 pm', '3/2/2021,12:00 am', '3/2/2021,2:00 am'"
  })
  void givesTheTimeOfEachPair(String first, String second, String third) {
    String text = "when,at,a,b / %1$s,10,20 / %2$s,NA,1 / %2$s,140,50 / %3$s,270,280";
    DataSet data = Reading.lines(text.formatted(first, second, third)).columns("a", "b").read();
    assertThat(data.timestamps().orElseThrow().column()).isEqualTo("when");
    assertThat(data.timestamps().orElseThrow().seconds())
        .containsExactly(1_614_639_600, 1_614_643_200, 1_614_650_400);
  }

  @Test
  void givesNoTimesUnlessEveryPairHasOne() {
    assertThat(Reading.lines("a,b / 10,20 / 140,50 / 270,280").read().timestamps()).isEmpty();
    String text = "when,a,b / 2021-03-01,10,20 / NA,140,50 / 2021-03-03,270,280";
    assertThat(Reading.lines(text).read().timestamps()).isEmpty();
  }

  @Test
  void expandsAFrequencyTable() {
    DataSet data =
        Reading.lines("n,a,b / 2,100,200 / 0,40,50 / ,45,55 / 3,99,60 / 1.0,270,80")
            .counts("n")
            .missing("99", "2")
            .read();
    assertThat(data.first().values()).containsExactly(radians(100, 100, 270));
    assertThat(data.second().values()).containsExactly(radians(200, 200, 80));
    assertThat(data.positions()).containsExactly(0, 0, 4);
    assertThat(data.dropped()).isEqualTo(3);
    assertThat(data.isFrequencyTable()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.5     | line 3: '2.5' in column 'n' is not a count
          -1      | line 3: '-1' in column 'n' is not a count
          many    | line 3: 'many' in column 'n' is not a number
          1e30    | the limit is 10,000,000 rows
          9999999 | the limit is 10,000,000 rows
          "1,000" | Give --decimal
          """)
  void refusesACount(String count, String message) {
    assertRefused(
        Reading.lines("a,b,n / 10,20,2 / 40,50," + count + " / 70,80,1").counts("n"), message);
  }

  @Test
  void refusesAnEmptyColumnOfCounts() {
    assertRefused(
        Reading.lines("a,b,n / 10,20, / 40,50,").counts("n"), "every value of column 'n'");
  }

  @Test
  void numbersTheGroupsThatHavePairs() {
    DataSet data =
        Reading.lines("id,a,b / 9,NA,5 / 7,10,20 / 3,40,50 / NA,1,2 / 7,70,80").within("ID").read();
    assertThat(data.grouping().name()).isEqualTo("id");
    assertThat(data.grouping().groups()).containsExactly(0, 1, 0);
    assertThat(data.dropped()).isEqualTo(2);
    assertThat(data.warnings())
        .singleElement()
        .asString()
        .contains("without a label", "left out: 1.");
  }

  @Test
  void expandsTheGroupsOfAFrequencyTable() {
    DataSet data =
        Reading.lines("site,a,b,n / x,100,200,2 / y,40,50,3").within("site").counts("n").read();
    assertThat(data.grouping().groups()).containsExactly(0, 0, 1, 1, 1);
  }

  @Test
  void refusesGroupsThatCannotBeUsed() {
    String text = "id,a,b / x,10,20 / y,40,50 / z,70,80";
    assertRefused(Reading.lines(text).within("id"), "no two rows share a label in column 'id'");
    assertRefused(Reading.lines(text).within("bird"), "there is no column 'bird'");
    assertRefused(Reading.lines(text).columns("a", "b").within("a"), "named for two uses");
  }
}
