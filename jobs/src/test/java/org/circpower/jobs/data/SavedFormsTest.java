package org.circpower.jobs.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.circpower.jobs.data.Milwaukee.HEADER;
import static org.circpower.jobs.data.Milwaukee.assertIsMilwaukee;
import static org.circpower.jobs.data.Milwaukee.rows;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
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
        named("full-width digits", HEADER + ROWS.replace("356", "３５６")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsTheSameAngles(String text) {
    PairedData data = Reading.of(text).read();
    assertIsMilwaukee(data);
    assertThat(data.dropped()).isZero();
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
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write((HEADER + ROWS).getBytes(UTF_8));
    }
    assertIsMilwaukee(Reading.of(bytes.toByteArray()).read());
  }

  @Test
  void readsJoinedFilesPastTheRowsThatShowTheLayout() {
    PairedData data = Reading.of(("\uFEFF" + HEADER + ROWS).repeat(2000)).read();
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
