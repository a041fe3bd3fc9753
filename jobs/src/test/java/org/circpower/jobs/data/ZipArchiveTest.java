package org.circpower.jobs.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.circpower.jobs.data.Milwaukee.assertIsMilwaukee;
import static org.circpower.jobs.data.ReaderRefusalsTest.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.circpower.jobs.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipArchiveTest {
  static final byte[] TABLE = (Milwaukee.HEADER + Milwaukee.rows("%d,%d")).getBytes(UTF_8);
  private static final byte[] PROSE = "Collected in 1975".getBytes(UTF_8);

  /** The offsets of two numbers in an entry of a zip's directory. */
  private static final int CHECKSUM = 16;

  private static final int SIZE = 24;

  @Test
  void readsTheOneTableAmongNotesAndHiddenFiles() throws IOException {
    byte[] archive =
        zip(Map.of("d/wind.csv", TABLE, "d/README.txt", PROSE, "__MACOSX/d/._wind.csv", PROSE));
    DataSet data = Reading.of(archive).read();
    assertIsMilwaukee(data);
    assertThat(data.source()).isEqualTo("data, file 'd/wind.csv'");
  }

  @Test
  void readsAZippedWorkbook() throws IOException {
    byte[] workbook = WorkbookTest.workbook(book -> WorkbookTest.milwaukee(book, "Wind"));
    assertIsMilwaukee(Reading.of(zip(Map.of("wind.xlsx", workbook))).sheet("Wind").read());
  }

  @Test
  void choosesAmongTables() throws IOException {
    byte[] archive = zip(Map.of("a.txt", PROSE, "d/b.csv", TABLE));
    assertRefused(Reading.of(archive), "zip archive of several files: 'a.txt', 'd/b.csv'. Choose");
    assertRefused(Reading.of(archive).sheet("c"), "'c' does not name one of them");
    assertIsMilwaukee(Reading.of(archive).sheet("b.csv").read());
    assertIsMilwaukee(Reading.of(archive).sheet("2").read());
  }

  @Test
  void refusesAnArchiveThatIsOfNoUse() throws IOException {
    byte[] archive = zip(Map.of("wind.csv", TABLE));
    assertRefused(Reading.of(zip(Map.of("paper.pdf", PROSE))), "zip archive with no table");
    assertRefused(Reading.of(zip(Map.of("inner.zip", archive))), "within another");
    assertRefused(Reading.of(stating(archive, CHECKSUM, 1)), "checksum is wrong");
    assertRefused(Reading.of(stating(archive, SIZE, 2_000_000_001)), "past the limit");
  }

  @Test
  void refusesTooManyRowsInASmallHeapWhateverSizeIsStated(@TempDir Path directory)
      throws IOException, InterruptedException {
    byte[] archive = zip(Map.of("large.csv", "1,2\n".repeat(11_000_000).getBytes(UTF_8)));
    Path file = Files.write(directory.resolve("large.zip"), stating(archive, SIZE, 100));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "test",
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("the limit is 10,000,000 rows");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** A copy of an archive whose directory states a false number for its last file. */
  private static byte[] stating(byte[] archive, int offset, int number) {
    int entry = new String(archive, ISO_8859_1).lastIndexOf("PK\1\2");
    return ByteBuffer.wrap(archive.clone())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(entry + offset, number)
        .array();
  }
}
