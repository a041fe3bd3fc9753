package org.circpower.jobs.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.data.Milwaukee.NOON;
import static org.circpower.jobs.data.Milwaukee.SIX;
import static org.circpower.jobs.data.Milwaukee.assertIsMilwaukee;
import static org.circpower.jobs.data.ReaderRefusalsTest.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  @Test
  void readsATableBelowATitleAndBesideDates() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              book.newWorksheet("Notes").value(0, 0, "Collected in 1975");
              Worksheet sheet = milwaukee(book, "Wind");
              for (int i = 0; i < SIX.length; i++) {
                sheet.value(3 + i, 0, LocalDate.of(1975, 1, 1 + i));
                sheet.style(3 + i, 0).format("yyyy-mm-dd").set();
              }
              sheet.value(3, 1, " 356 ");
              sheet.value(5, 4, "gusty");
            });
    DataSet data = Reading.of(bytes).read();
    assertIsMilwaukee(data);
    assertThat(data.source()).isEqualTo("data, sheet 'Wind'");
    assertThat(data.first().name()).isEqualTo("six");
  }

  @ParameterizedTest
  @ValueSource(strings = {"h:mm", "[h]:mm:ss", "[$-F400]h:mm:ss\\ AM/PM"})
  void readsTimeFieldsAsClockTimes(String format) throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = milwaukee(book, "Times");
              for (int i = 0; i < SIX.length; i++) {
                sheet.value(3 + i, 1, SIX[i] / 360.0);
                sheet.style(3 + i, 1).format(format).set();
              }
            });
    assertIsMilwaukee(Reading.of(bytes).read());
  }

  @ParameterizedTest
  @CsvSource({"yyyy-mm-dd, day_of_year, 32", "d/m/yy h:mm, hours, 6"})
  void readsDates(String format, String unit, double first) throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = milwaukee(book, "Dates");
              for (int i = 0; i < SIX.length; i++) {
                sheet.value(3 + i, 1, LocalDate.of(1975, 2, 1 + i).atTime(6, i));
                sheet.style(3 + i, 1).format(format).set();
              }
            });
    DataColumn dates = Reading.of(bytes).read().first();
    assertThat(dates.unit()).hasToString(unit);
    assertThat(dates.angleUnit().fromRadians(dates.values()[0])).isCloseTo(first, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [h]\\°mm\\'ss\\"     | 5.15625    | degrees | 123.75
          [hh]"º"mm"′"       | 5.15625    | degrees | 123.75
          0\\°00\\'00\\"       | 1234530    | degrees | 123.7583333333
          ##"° "00"'"        | 12345      | degrees | 123.75
          0.00"°"            | 123.45     | degrees | 123.45
          0.0"°C"            | 123.5      | degrees | 123.5
          _(* #,##0.0_)      | 123.5      | degrees | 123.5
          [mm]:ss.0          | 0.28125    | hours   | 6.75
          h"時"mm"分"         | 0.28125    | hours   | 6.75
          [$-411]ggge"年"m"月" | 44228      | day_of_year | 32
          """)
  void readsWhatAFormatShows(String format, double stored, String unit, double shown)
      throws IOException {
    assertShows(formatted(format, stored), unit, shown);
  }

  /** Such a workbook gives a format's number, and no code for it. */
  @ParameterizedTest
  @CsvSource({
    "31, 44228, day_of_year, 32",
    "57, 44228, day_of_year, 32",
    "32, 0.28125, hours, 6.75",
    "55, 0.28125, hours, 6.75"
  })
  void readsEastAsianFormats(int id, double stored, String unit, double shown) throws IOException {
    Map<String, byte[]> parts = new HashMap<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(formatted("h:mm", stored)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String xml = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
        parts.put(
            entry.getName(),
            xml.replaceAll("<numFmts.*</numFmts>", "")
                .replaceAll("numFmtId=\"[1-9]\\d*\"", "numFmtId=\"" + id + "\"")
                .getBytes(UTF_8));
      }
    }
    assertShows(ZipArchiveTest.zip(parts), unit, shown);
  }

  @ParameterizedTest
  @CsvSource({"dms", "norefs_nohead", "nostyles", "hidden"})
  void readsTheDataOfThePlainFile(String name) throws IOException {
    DataSet plain = Reading.ofCase("plain.csv").read();
    DataSet data = Reading.ofCase(name + ".xlsx").read();
    assertThat(data.first().values()).containsExactly(plain.first().values(), within(1e-8));
    assertThat(data.second().values()).containsExactly(plain.second().values(), within(1e-8));
    assertThat(data.positions()).containsExactly(plain.positions());
    assertThat(data.doubts()).isEmpty();
  }

  @Test
  void saysWhatItDidWithHiddenRowsAndEmptyFormulas() throws IOException {
    assertThat(Reading.ofCase("hidden.xlsx").read().warnings())
        .containsExactly("The sheet's hidden rows (15) were read like the others.");
    DataSet data = Reading.ofCase("nocache_some.xlsx").read();
    assertThat(data.dropped()).isEqualTo(10);
    assertThat(data.warnings())
        .singleElement()
        .asString()
        .contains("Formulas", "10 in column 'b_deg'");
    byte[] uncomputed =
        workbook(
            book -> {
              Worksheet sheet = milwaukee(book, "Wind");
              IntStream.range(0, SIX.length).forEach(i -> sheet.formula(3 + i, 2, "B4+1"));
            });
    assertRefused(Reading.of(uncomputed), "is missing. Formulas without a value (21 in");
  }

  @Test
  void namesTheKindOfFileThatItCannotRead() throws IOException {
    assertRefused(Reading.ofCase("strict.xlsx"), "Strict Open XML");
    assertRefused(Reading.ofCase("isodate.xlsx"), "dates as ISO 8601 text");
    byte[] part = {};
    assertRefused(Reading.of(ZipArchiveTest.zip(Map.of("mimetype", part))), "OpenDocument");
    assertRefused(
        Reading.of(
            ZipArchiveTest.zip(Map.of("[Content_Types].xml", part, "xl/workbook.bin", part))),
        "binary workbook");
  }

  /** The first column starts with the stored number, and falls from there. */
  private static byte[] formatted(String format, double stored) throws IOException {
    return workbook(
        book -> {
          Worksheet sheet = book.newWorksheet("Formats");
          for (int i = 0; i < 3; i++) {
            sheet.value(i, 0, stored > 1000 ? stored - 100 * i : stored / (1 + i));
            sheet.style(i, 0).format(format).set();
            sheet.value(i, 1, NOON[i]);
          }
        });
  }

  private static void assertShows(byte[] workbook, String unit, double first) {
    DataColumn column = Reading.of(workbook).read().first();
    assertThat(column.unit()).hasToString(unit);
    assertThat(column.angleUnit().fromRadians(column.values()[0])).isCloseTo(first, within(1e-9));
  }

  @Test
  void skipsRows() throws IOException {
    byte[] bytes = workbook(book -> milwaukee(book, "Wind"));
    assertThat(Reading.of(bytes).skip(4).read().size()).isEqualTo(SIX.length - 1);
  }

  @Test
  void choosesAmongSheets() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              milwaukee(book, "Clean");
              milwaukee(book, "Raw").value(6, 2, 999);
            });
    assertThat(Reading.of(bytes).read().warnings()).singleElement().asString().contains("--sheet");
    assertIsMilwaukee(Reading.of(bytes).sheet("1").read());
    assertRefused(Reading.of(bytes).sheet("raw"), "sheet 'Raw', row 7: 999");
    assertRefused(Reading.of(bytes).sheet("Other"), "The sheets are 'Clean', 'Raw'");
  }

  static Worksheet milwaukee(Workbook book, String name) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 0, "Wind at Milwaukee");
    sheet.value(2, 1, "six");
    sheet.value(2, 2, "noon");
    for (int i = 0; i < SIX.length; i++) {
      sheet.value(3 + i, 1, SIX[i]);
      sheet.value(3 + i, 2, NOON[i]);
    }
    return sheet;
  }

  static byte[] workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      content.accept(book);
    }
    return bytes.toByteArray();
  }
}
