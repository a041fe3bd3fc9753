package org.circpower.jobs.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.FileUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each flag that the reader advises helps where it is advised, and is not advised elsewhere. */
class AdviceTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/advice.txt", delimiter = '|', quoteCharacter = '`')
  void followingTheAdviceSettlesTheReading(
      String file, String flags, String advice, String followed, String reading, String likeFile)
      throws IOException {
    assertThat(messages(file, flags)).contains(advice);

    DataSet data = read(file, flags + " " + (followed == null ? advice : followed));
    assertThat(data.doubts()).isEmpty();
    assertThat(describe(data)).isEqualTo(reading);

    assertThat(messages(likeFile, flags)).doesNotContain(advice);
  }

  @Test
  void advisesASheetOnlyWhereThereIsAChoice() throws IOException {
    byte[] one = WorkbookTest.workbook(book -> WorkbookTest.milwaukee(book, "Raw"));
    byte[] two =
        WorkbookTest.workbook(
            book -> List.of("Raw", "Clean").forEach(name -> WorkbookTest.milwaukee(book, name)));
    assertThat(Reading.of(two).read().warnings()).singleElement().asString().contains("--sheet");
    assertThat(Reading.of(two).sheet("Clean").read().source()).endsWith("'Clean'");
    assertThat(Reading.of(two).sheet("Clean").read().warnings()).isEmpty();
    assertThat(Reading.of(one).read().warnings()).isEmpty();
  }

  @Test
  void advisesAnEncodingOnlyForBytesThatAreNoText() {
    String text = "a,b\n10°,20\n140°,50\n270°,280\n";
    Reading latin = Reading.of(text.getBytes(ISO_8859_1));
    assertThatThrownBy(latin.encoding(UTF_8).columns("a", "b")::read)
        .hasMessageContaining("--encoding");
    assertThat(latin.encoding(ISO_8859_1).read().size()).isEqualTo(3);
    assertThatThrownBy(Reading.of(text.replace("10°", "ten")).encoding(UTF_8)::read)
        .hasMessageNotContaining("--encoding");
  }

  private static String messages(String file, String flags) throws IOException {
    try {
      DataSet data = read(file, flags);
      return Stream.concat(data.doubts().stream(), data.warnings().stream()).collect(joining(" "));
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  private static String describe(DataSet data) {
    return data.columns().stream()
        .map(c -> c.name() + " " + (c.unit() == null ? "number" : c.angleUnit().description()))
        .collect(joining(", ", data.size() + (data.grouping() == null ? ": " : " grouped: "), ""));
  }

  private static DataSet read(String file, String flags) throws IOException {
    Reading reading = file.contains(" / ") ? Reading.lines(file) : saved(file.split(" as ", -1));
    String[] words = flags.replaceFirst("^- |^-$", "").strip().split(" ", -1);
    for (int i = 0; i + 1 < words.length; i += 2) {
      set(reading, words[i], words[i + 1]);
    }
    return reading.read();
  }

  /** A file of the cases, with another header if one is given. */
  private static Reading saved(String... nameAndHeader) throws IOException {
    if (nameAndHeader.length == 1) {
      return Reading.ofCase(nameAndHeader[0]);
    }
    String text = Files.readString(Reading.CASES.resolve(nameAndHeader[0]));
    return Reading.of(text.replaceFirst(".*", nameAndHeader[1]));
  }

  private static Reading set(Reading reading, String flag, String value) {
    String[] list = value.split(",", -1);
    return switch (flag) {
      case "--model" -> reading.cylinder();
      case "--columns" -> reading.columns(list[0], list[1]);
      case "--units" ->
          reading.units(
              Stream.of(list).map(name -> named(name, FileUnit.values())).toArray(FileUnit[]::new));
      case "--period" ->
          reading.period(Stream.of(list).map(AdviceTest::period).toArray(Double[]::new));
      case "--missing" -> reading.missing(list);
      case "--counts" -> reading.counts(value);
      case "--within" -> reading.within(value);
      case "--between" -> reading.between(value);
      case "--skip" -> reading.skip(Integer.parseInt(value));
      case "--decimal" -> reading.decimal(named(value, DecimalMark.values()));
      default -> throw new IllegalArgumentException(flag);
    };
  }

  private static <T> T named(String name, T[] all) {
    return Arrays.stream(all)
        .filter(each -> each.toString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Double period(String text) {
    int halfTurns = 1 + List.of("pi", "2pi").indexOf(text);
    return halfTurns > 0 ? halfTurns * Math.PI : Double.parseDouble(text);
  }
}
