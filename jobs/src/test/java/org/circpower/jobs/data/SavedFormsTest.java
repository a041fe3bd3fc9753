package org.circpower.jobs.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.circpower.jobs.data.Milwaukee.HEADER;
import static org.circpower.jobs.data.Milwaukee.assertIsMilwaukee;
import static org.circpower.jobs.data.Milwaukee.rows;
import static org.circpower.jobs.data.ReaderRefusalsTest.assertRefused;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.time.LocalTime;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each ordinary way of saving the same data gives the same angles, to the last bit. */
class SavedFormsTest {
  private static final String ROWS = rows("%d,%d");

  static Stream<Named<String>> forms() {
    return Stream.of(
        named("clean", HEADER + ROWS),
        named("no header", ROWS),
        named("no unit in the header", "a,b\n" + ROWS),
        named("CRLF", (HEADER + ROWS).replace("\n", "\r\n")),
        named("CR", (HEADER + ROWS).replace('\n', '\r')),
        named(
            "mixed line ends", HEADER + ROWS.replace("0\n", "0\r\n").replace("9\n", "9\r").strip()),
        named("tabs", "six am\tnoon\n" + rows("%d\t%d")),
        named("spaces", "  six (deg)   noon (deg)\n" + rows("%6d %6d")),
        named("spaces in the names too", "six am wind noon wind\n" + rows("%d %d")),
        named("space after the comma", "a, b\n" + rows("%d, %d")),
        named("semicolons and decimal commas", "sep=;\na;b\n" + rows("%d,0;%d,0")),
        named("decimal commas, no header", rows("%d,0;%d,0")),
        named("spaces and decimal commas", rows("%d,0 %d,0")),
        named("quoted decimal commas", "\"a\",\"b\"\n" + rows("\"%d,0\",\"%d,0\"")),
        named("Markdown", "```\n| a | b |\n|---|--:|\n" + rows("| %d | %d |") + "```\n"),
        named("titles", "Wind at Milwaukee, 1975\nDays,21\n\n" + HEADER + ROWS),
        named("a title and no header", "Milwaukee 6 and 12\n\n" + rows("%d\t%d")),
        named("groups and units", "wind,\na,b\n(deg),(deg)\n" + ROWS),
        named("a row of dashes for units", HEADER + "-,-\n" + ROWS),
        named("a zero byte in a note", "a,b,note\n" + rows("%d,%d,dry").replaceFirst("dry", "\0")),
        named("blank rows", HEADER + "\n,\n  \n" + rows("%d,%d\n") + ",,\n"),
        named("trailing separators", "a,b,\n" + rows("%d,%d,")),
        named("comments", "# made \"today\n" + HEADER + "#1,2\n" + ROWS + "# 3,4\n"),
        named("a footnote", HEADER + ROWS + "\nSource: Johnson and Wehrly\n"),
        named("R's write.csv", "\"\",\"a\",\"b\"\n" + rows("\"%3$d\",%1$d,%2$d")),
        named("R's write.csv of a subset", "\"\",\"a\",\"b\"\n" + rows("\"%3$d0\",%1$d,%2$d")),
        named("R's write.table", "\"a\" \"b\"\n" + rows("\"%3$d\" %1$d %2$d")),
        named(
            "NumPy's savetxt",
            "# a b\n" + rows(" ", d -> String.format(Locale.ROOT, "%.18e", 1.0 * d))),
        named("pandas without names", ",0,1\n" + rows("%3$d,%1$d,%2$d")),
        named(
            "dates and notes",
            "day,a,b,note\n" + rows("1975-01-%3$02d,%1$d,%2$d,\"5\"\" of\nsnow, wet\"")),
        named("text after a quotation", "note,a,b\n" + rows("\"wet, cold\" \"\" day, \"%d\" ,%d")),
        named("a year beside two angles", "year," + HEADER + rows("1975,%d,%d")),
        named("names that are times", "6:00,12:00\n" + ROWS),
        named("names that are compass points", "E,W\n" + ROWS),
        named("names that are numbers", "day,6,12\n" + rows("%3$d,%1$d,%2$d")),
        named("degree signs", rows("%d°,%d º")),
        named("degrees and minutes", rows(",", d -> d + "°00'00\"")),
        named("negative angles", HEADER + rows(",", d -> d > 180 ? "−" + (360 - d) : "+" + d)),
        named(
            "clock times",
            rows(",", d -> String.format(Locale.ROOT, "%d:%02d", d / 15, d % 15 * 4))),
        named("decimal hours", "a_hours,b (h)\n" + rows(",", d -> String.valueOf(d / 15.0))),
        named(
            "tens of degrees", "a (10s deg),b (tens of degrees)\n" + rows(",", d -> "" + d / 10.0)),
        named("a mean over ten seconds", "a_10s_deg,b_10s_deg\n" + ROWS),
        named("turns", "a (turns),b (turns)\n" + rows(",", d -> String.valueOf(d / 360.0))),
        named(
            "hhmm",
            "a_hhmm,b_hhmm\n"
                + rows(",", d -> String.format(Locale.ROOT, "%02d%02d", d / 15, d % 15 * 4))),
        named(
            "timestamps",
            "a,b\n" + rows(",", d -> "1975-01-02T" + LocalTime.ofSecondOfDay(240L * d))),
        named("quadrant bearings", "a,b\n" + rows(",", SavedFormsTest::bearing)),
        named("months beside two angles", "month,doy," + HEADER + rows("4,1%3$02d,%1$d,%2$d")),
        named("names of months as labels", "month,a,b\n" + rows("April,%d,%d")),
        named("a column of yes and no", "a,b,rain\n" + rows("%d,%d,no").replaceFirst("no", "yes")),
        named("labels that start with @", "who,a,b\n" + rows("@u%3$d,%1$d,%2$d")),
        named("labels, of which most are months", rows("June,%d,%d").replaceFirst("June", "Bob")),
        named("a remark of no", "a b\n" + rows("%d %d").replaceFirst("\n", " no\n")),
        named("a name twice under a title", "Site,Milwaukee\ndir_deg,dir_deg\n" + ROWS),
        named("a running time", "time a b\n" + rows("%3$d.5 %1$d %2$d")),
        named(
            "a ragged preamble",
            "SITE,Milwaukee,43.0,-87.9,205\nNOTES,0\n" + rows("x%3$d,%1$d.0,%2$d")),
        named(
            "a small table above the table",
            "lat,lon,height,zone\n43.0,-87.9,205,CST\n\ntime,a (°),b (°)\n"
                + rows("1975-01-%3$02dT06:00,%1$d,%2$d")),
        named("full-width digits", HEADER + ROWS.replace("356", "３５６")));
  }

  private static String bearing(int degrees) {
    int fromNorth = Math.min(degrees, 360 - degrees);
    return (fromNorth <= 90 ? "N" + fromNorth : "S" + (180 - fromNorth))
        + (degrees < 180 ? "E" : "W");
  }

  /** Ways to name the columns six and noon, beside a third. */
  static Stream<Named<String>> headers() {
    String commas = rows("7.%3$d,%1$d,%2$d");
    String spaces = commas.replace(',', ' ');
    return Stream.of(
        named("units", "v six noon\nm/s degT degT\n" + spaces),
        named("units and codes", "log,1,x,y\nv,six,noon\nm/s,Deg,Deg\nAvg,WVc,WVc\n" + commas),
        named("codes and units", "v,six,noon\nAvg,Smp,Smp\nm/s,Deg,Deg\n" + commas),
        named("codes alone", "v,six,noon\nraw,checked,checked\n" + commas),
        named("a title as wide as the table", "Wind,Milwaukee,USA\nv,six,noon\n" + commas),
        named(
            "a name that is a unit",
            "Site,Milwaukee\nhour,six,noon,note\n" + commas.replace("\n", ",x\n")),
        named("commented names and units", "#v six noon\n#m/s degT degT\n" + spaces),
        named("commented names over units", "# v,six,noon\nm/s,deg,deg\n" + commas),
        named("FIELDS", "#! FIELDS v six noon\n#! SET min_six -pi\n" + spaces),
        named("a labelled list", "# Columns: v, six, noon\n# made by hand\n" + spaces),
        named("a labelled list over tabs", "#Fields: v six noon\n" + commas.replace(',', '\t')),
        named(
            "legends",
            "# made by hand\n@TYPE xy\n@ view 0.1, 0.2, 0.7\n@ s0 legend \"six\"\n@ s1 legend \"noon\"\n"
                + spaces));
  }

  @ParameterizedTest
  @MethodSource("headers")
  void findsTheNames(String text) {
    assertIsMilwaukee(Reading.of(text).columns("six", "noon").read());
  }

  @Test
  void readsJoinedFilesThatRepeatTheirUnits() {
    assertThat(Reading.of(("a,b\ndeg,deg\n" + ROWS).repeat(2)).read().size()).isEqualTo(42);
  }

  @Test
  void skipsAPreambleOfAnyKindAndStillCountsItsLines() {
    String preamble = "1;2;3\r\n".repeat(60_000) + "\"open\n";
    assertIsMilwaukee(Reading.of(preamble + HEADER + ROWS).skip(60_001).read());
    assertRefused(Reading.of(preamble + HEADER + ROWS + "999,1").skip(60_001), "line 60024: 999");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsTheSameAngles(String text) {
    DataSet data = Reading.of(text).read();
    assertIsMilwaukee(data);
    assertThat(data.dropped()).isZero();
    assertThat(data.doubts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "x-UTF-16LE-BOM",
        "UTF-32",
        "windows-1252",
        "x-MacRoman",
        "IBM437",
        "Shift_JIS"
      })
  void readsAnyUsualEncoding(String encoding) {
    assertIsMilwaukee(
        Reading.of(("a,b\n" + rows("%d°,%d°")).getBytes(Charset.forName(encoding))).read());
  }

  @Test
  void keepsTheFirstRowAfterAByteOrderMark() {
    assertIsMilwaukee(Reading.of("\uFEFF" + rows("\"%d\",\"%d\"")).read());
  }

  @Test
  void readsGzip() throws IOException {
    assertIsMilwaukee(Reading.of(gzip(HEADER + ROWS)).read());
  }

  @Test
  void readsEveryMemberOfAGzipFromASlowPipe() throws IOException {
    int middle = ROWS.indexOf('\n', ROWS.length() / 2) + 1;
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip(HEADER + ROWS.substring(0, middle))),
            new ByteArrayInputStream(gzip(ROWS.substring(middle))));
    assertIsMilwaukee(Reading.of("").read(pipe));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void readsJoinedFilesPastTheRowsThatShowTheLayout() {
    DataSet data = Reading.of(("\uFEFF" + HEADER + ROWS).repeat(2000)).read();
    assertThat(data.size()).isEqualTo(42_000);
    assertThat(data.second().values()).endsWith(Milwaukee.radians(Milwaukee.NOON));
  }

  @Test
  void choosesColumnsByNameOrNumber() {
    String text = "\"Noon dir\" \"speed\" \"six_am\"\n" + rows("\"%3$d\" %2$d 7%3$d %1$d");
    assertIsMilwaukee(Reading.of(text).columns("six_am", "noon_DIR").read());
    assertIsMilwaukee(Reading.of(text).columns("4", "2").read());
  }
}
