package org.circpower.jobs.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.data.Milwaukee.radians;
import static org.circpower.jobs.data.ReaderRefusalsTest.assertRefused;

import java.nio.file.Path;
import java.util.Map;
import org.circpower.internal.language.PilotSource;
import org.circpower.jobs.cli.PilotReader;
import org.junit.jupiter.api.Test;

class WhereAndBetweenTest {
  private static final String SITES =
      "site,dose,a,b / x,1,10,20 / y,1,oops,30 / x,2.0,140,50 / \"z, n\",2,200,60 / x,3,270,280 /"
          + " \"z, n\",2,100,160 / \"z, n\",1,300,60";

  @Test
  void keepsRowsAsIfTheFileHadNoOthers() {
    DataSet data = Reading.lines(SITES).where("site=x").columns("a", "b").read();
    assertThat(data.first().values()).containsExactly(radians(10, 140, 270));
    assertThat(data.positions()).containsExactly(0, 1, 2);
    assertThat(data.dropped()).isZero();
    assertThat(data.doubts()).isEmpty();
    assertThat(data.source()).isEqualTo("data, where site=x");
  }

  @Test
  void takesAnyOfTheValuesAndAllOfTheConditions() {
    assertThat(Reading.lines(SITES).where("dose=2, 3").read().first().values())
        .containsExactly(radians(140, 200, 270, 100));
    assertThat(Reading.lines(SITES).where("site=z, n", "dose=1,2").read().first().values())
        .containsExactly(radians(200, 100, 300));
  }

  @Test
  void judgesTheColumnsByTheKeptRows() {
    String text =
        "year,a_deg,b_deg\n"
            + "2020,10,NA\n".repeat(1500)
            + "2021,10,20\n2021,140,50\n".repeat(600);
    DataSet data = Reading.of(text).where("year=2021").read();
    assertThat(data.size()).isEqualTo(1200);
    assertThat(data.dropped()).isZero();
  }

  @Test
  void refusesConditionsThatWouldLoseRowsUnseen() {
    assertRefused(
        Reading.lines(SITES).where("site=x,Y"),
        "no row has 'Y' in column 'site'. Its values are 'x', 'y', 'z, n'.");
    assertRefused(Reading.lines(SITES).where("site=y", "dose=3"), "no row meets all");
    assertRefused(Reading.lines(SITES).where("place=x"), "there is no column 'place'");
    assertRefused(
        Reading.lines(SITES + " / 4,x,1,10,20").where("site=x").columns("a", "b"),
        "line 9: the row has 5 fields");
  }

  @Test
  void averagesAnglesAsDirectionsAndNumbersAsNumbers() {
    DataSet data =
        Reading.lines(
                "id,a_deg,x / p,350,1 / q,80,5 / p,30,2 / q,100,5 / r,200,7 / s,10,1 / s,190,2 /"
                    + " t,300,3 / t,NA,9")
            .cylinder()
            .between("id")
            .read();
    assertThat(data.first().values()).containsExactly(radians(10, 90, 200, 300), within(1e-12));
    assertThat(data.second().values()).containsExactly(1.5, 5, 7, 3);
    assertThat(data.positions()).containsExactly(0, 1, 2, 3);
    assertThat(data.grouping()).isNull();
    assertThat(data.dropped()).isEqualTo(1);
    assertThat(data.warnings()).singleElement().asString().contains("cancel out (1)");
  }

  @Test
  void averagesAxesAsAxesAndWeighsByCounts() {
    DataColumn axes =
        Reading.lines("id,a,b,n / p,170,30,1 / p,20,30,1 / q,0,60,2 / q,90,60,1 / r,45,100,1")
            .period(180.0)
            .counts("n")
            .between("id")
            .read()
            .first();
    assertThat(axes.values()).containsExactly(radians(10, 0, 90), within(1e-12));
  }

  @Test
  void refusesMeansThatCannotBeCompared() {
    assertRefused(
        Reading.lines("id,a,b / p,10,20 / p,140,50 / q,270,280").between("id"),
        "too few subjects to compare: 2");
    assertRefused(
        Reading.lines("id,a,b / p,30,20 / p,70,50 / q,70,280 / q,30,80 / r,30,90 / r,70,95")
            .between("id"),
        "the same mean of 'a'");
  }

  @Test
  void aPilotTakesBoth() {
    assertThat(pilot("by_condition.csv", Map.of("where", "condition=control")).rows().size())
        .isEqualTo(60);
    PilotSource.Contents some =
        pilot(
            "subject_level.csv",
            Map.of(
                "model",
                "cylinder",
                "between",
                "subject",
                "where",
                "subject=s0;s1;s2;s3;s4;1=s0;s1;s2;s3;s5"));
    assertThat(some.rows().size()).isEqualTo(4);
    assertThat(pilot("repeated.csv", Map.of("within", "none")).doubts()).isEmpty();
    assertThatThrownBy(() -> pilot("repeated.csv", Map.of("within", "bird")))
        .hasMessageContaining("between=bird");
  }

  private static PilotSource.Contents pilot(String file, Map<String, String> options) {
    return new PilotReader().read(Reading.CASES.resolve(Path.of(file)), options);
  }
}
