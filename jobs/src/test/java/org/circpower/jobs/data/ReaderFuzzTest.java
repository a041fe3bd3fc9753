package org.circpower.jobs.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.FileUnit;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;

/** Whatever the bytes, reading ends in valid pairs or in one clear message. */
class ReaderFuzzTest {
  private static final int CASES = Integer.getInteger("fuzz.cases", 1500);

  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "|",
          "\n",
          "\r",
          "\"",
          "\"\"",
          "#",
          "-",
          ".",
          ":",
          "°",
          "'",
          "e",
          "%s",
          "\\",
          "\0",
          "\uFEFF",
          "\u001B[2J",
          "NA",
          "NNE",
          "999",
          "-9999",
          "1e308",
          "-1e308",
          "1e-320",
          "9".repeat(500),
          "(deg)",
          "rad",
          "Total",
          "\n\n",
          ",,,",
          "٣",
          "\uD83D\uDE00",
          ",0,1\n",
          "\n#",
          "\n@ ",
          "\n@ s0 legend ",
          "\n#! FIELDS ",
          "\n,Avg,Avg\n",
          "2021-12-31",
          "3/4/21 24:00",
          "May",
          "N50W",
          "OSO",
          "360",
          "\n0,0",
          "_hhmm",
          " month",
          "_km",
          ",count",
          ",id");

  private final Random random = new Random(2005);

  @Test
  void damagedText() {
    List<String> forms =
        Stream.concat(SavedFormsTest.forms(), SavedFormsTest.headers())
            .map(Named::getPayload)
            .toList();
    int results = 0;
    for (int i = 0; i < CASES; i++) {
      byte[] bytes = edited(pick(forms)).getBytes(UTF_8);
      results += readsOrExplains(i % 10 == 0 ? corrupted(bytes) : bytes) ? 1 : 0;
    }
    assertThat(results).isBetween(CASES / 10, CASES - CASES / 10);
  }

  @Test
  void randomText() {
    for (int i = 0; i < CASES; i++) {
      StringBuilder text = new StringBuilder();
      for (int length = random.nextInt(30); length > 0; length--) {
        text.append(
            random.nextInt(3) == 0
                ? String.valueOf(random.nextInt(360))
                : pick(PIECES.subList(0, 12)));
      }
      readsOrExplains(text.toString().getBytes(UTF_8));
    }
  }

  @Test
  void damagedWorkbooks() throws IOException {
    byte[] workbook = WorkbookTest.workbook(book -> WorkbookTest.milwaukee(book, "Wind"));
    for (int i = 0; i < CASES / 20; i++) {
      readsOrExplains(corrupted(workbook));
    }
  }

  @Test
  void damagedCases() throws IOException {
    List<String> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Reading.CASES)) {
      for (Path file : files.filter(each -> !each.toString().endsWith(".xlsx")).sorted().toList()) {
        String text = new String(Files.readAllBytes(file), UTF_8);
        cases.add(String.join("\n", text.lines().limit(60).toList()));
      }
    }
    int results = 0;
    for (int i = 0; i < CASES; i++) {
      results += readsOrExplains(edited(pick(cases)).getBytes(UTF_8)) ? 1 : 0;
    }
    assertThat(results).isBetween(CASES / 10, CASES - CASES / 10);
  }

  @Test
  void damagedArchives() throws IOException {
    byte[] archive = ZipArchiveTest.zip(Map.of("wind.csv", ZipArchiveTest.TABLE));
    for (int i = 0; i < CASES / 5; i++) {
      readsOrExplains(corrupted(archive));
    }
  }

  private String edited(String form) {
    StringBuilder text = new StringBuilder(form);
    if (random.nextInt(4) == 0) {
      text.setLength(random.nextInt(80));
    }
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at =
          random.nextInt(1 + (random.nextBoolean() ? text.length() : Math.min(30, text.length())));
      text.replace(at, at + random.nextInt(4), random.nextInt(5) == 0 ? "" : pick(PIECES));
    }
    return text.toString();
  }

  private byte[] corrupted(byte[] bytes) {
    byte[] copy =
        Arrays.copyOf(
            bytes, 1 + (random.nextInt(4) == 0 ? random.nextInt(bytes.length + 1) : bytes.length));
    copy[random.nextInt(copy.length)] = (byte) random.nextInt(256);
    return copy;
  }

  private boolean readsOrExplains(byte[] bytes) {
    String input = new String(bytes, UTF_8);
    try {
      DataSet data = withOptions(Reading.of(bytes)).read();
      assertThat(data.size())
          .as(input)
          .isGreaterThanOrEqualTo(3)
          .isEqualTo(data.second().values().length);
      for (DataColumn column : data.columns()) {
        assertThat(Arrays.stream(column.values()))
            .as(input)
            .allMatch(
                value ->
                    column.unit() == null
                        ? Double.isFinite(value)
                        : value >= 0 && value < 2 * Math.PI);
      }
      assertThat(data.positions()).as(input).isSorted().hasSameSizeAs(data.first().values());
      assertThat(String.join(" ", data.doubts())).as(input).doesNotContainPattern("\\p{Cc}");
      return true;
    } catch (BadInputException e) {
      assertThat(e.getMessage())
          .as(input)
          .startsWith("data")
          .doesNotContain("Exception")
          .doesNotContainPattern("\\p{Cc}")
          .hasSizeLessThan(1500);
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(input, e);
    }
  }

  private Reading withOptions(Reading reading) {
    return switch (random.nextInt(16)) {
      case 0, 1 -> reading.cylinder();
      case 2 -> reading.columns("1", "2");
      case 3 -> reading.units(pick(List.of(FileUnit.named())));
      case 4 -> reading.missing("999", "none").decimal(pick(List.of(DecimalMark.values())));
      case 5 -> reading.period(pick(List.of(1.0, Math.PI, 7.0, 12.0, 24.0, 180.0, 365.25)));
      case 6 -> reading.counts(pick(List.of("1", "3")));
      case 7 -> reading.within(pick(List.of("1", "3")));
      case 8 -> reading.skip(random.nextInt(5)).missing("2=0");
      case 9 -> reading.between(pick(List.of("1", "3")));
      case 10 -> reading.where(pick(List.of("1=", "3=x,7.1", "2=119,162,221,259")));
      default -> reading;
    };
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
