package org.circpower.jobs.data.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.circpower.jobs.data.fields.DataSource;
import org.jspecify.annotations.Nullable;

/** A zip archive, which is either a workbook or a wrapping for tables. */
public final class ZipArchive implements Closeable {
  static final long MAX_BYTES = 2_000_000_000L;

  /** Hidden files, and the documents that come with data. */
  private static final Pattern NO_TABLE =
      Pattern.compile(
          "(?i)(?:.*/)?(?:\\.|read_?me|licen[cs]e)[^/]*|.*\\.(?:md|pdf|html?|xml|json|docx?|png|jpg)");

  private final DataSource source;
  private final Path copy;
  private final ZipFile zip;

  /** A zip's directory is at its end, so the stream is copied to a temporary file. */
  public ZipArchive(InputStream in, DataSource source) throws IOException {
    this.source = source;
    this.copy = Files.createTempFile("circpower", ".zip");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      this.zip = new ZipFile(copy.toFile(), ISO_8859_1);
    } catch (ZipException | EOFException e) {
      Files.delete(copy);
      throw source.error(
          "this zip archive or workbook is damaged or encrypted: %s.".formatted(e.getMessage()));
    } catch (IOException e) {
      Files.delete(copy);
      throw e;
    }
  }

  /** Whether it is an Office or OpenDocument file. */
  public boolean isDocument() {
    return zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null;
  }

  /** The archive itself, if it is a workbook of the kind that can be read. */
  InputStream workbook() throws IOException {
    String other =
        zip.getEntry("mimetype") != null
            ? "an OpenDocument file (ods)"
            : hasPart("workbook.bin") ? "a binary workbook (xlsb)" : null;
    if (other != null) {
      throw source.error("this is %s. Save it as xlsx or CSV.".formatted(other));
    }
    if (hasPart("word/document.xml") || hasPart("ppt/presentation.xml")) {
      throw source.error("this is a Word or PowerPoint file. Save its table as xlsx or CSV.");
    }
    zip.stream().forEach(entry -> checkSize(entry.getSize()));
    return Files.newInputStream(copy);
  }

  boolean hasPart(String ending) {
    return zip.stream()
        .anyMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith(ending));
  }

  public List<String> tables() {
    return zip.stream()
        .filter(entry -> !entry.isDirectory())
        .map(ZipEntry::getName)
        .filter(NO_TABLE.asMatchPredicate().negate())
        .toList();
  }

  /** The only table, or the one that is wanted, by its name or its number from 1. */
  public InputStream unpack(@Nullable String wanted) throws IOException {
    List<String> tables = tables();
    if (tables.isEmpty()) {
      throw source.error("this is a zip archive with no table in it.");
    }
    List<String> chosen =
        IntStream.range(0, tables.size())
            .filter(i -> wanted == null || isCalled(wanted, tables.get(i), i + 1))
            .mapToObj(tables::get)
            .toList();
    if (chosen.size() != 1) {
      throw source.error(
          "this is a zip archive of several files: %s. %s"
              .formatted(
                  DataSource.list(tables.stream().map(DataSource::quote).toList()),
                  wanted == null
                      ? "Choose one with --sheet."
                      : DataSource.quote(wanted) + " does not name one of them."));
    }
    ZipEntry entry = zip.getEntry(chosen.get(0));
    source.enterFile(entry.getName());
    check(entry);
    return zip.getInputStream(entry);
  }

  private static boolean isCalled(String wanted, String path, int number) {
    return ("/" + path).endsWith("/" + wanted) || wanted.equals(String.valueOf(number));
  }

  /**
   * Unpacks the file once and keeps nothing, so that a small archive of an enormous table is
   * refused before it fills the heap. The size that an archive states may be false.
   */
  private void check(ZipEntry entry) throws IOException {
    checkSize(entry.getSize());
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      long returns = 0;
      long feeds = 0;
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        for (int i = 0; i < length; i++) {
          returns += buffer[i] == '\r' ? 1 : 0;
          feeds += buffer[i] == '\n' ? 1 : 0;
        }
        size += length;
        checkSize(size);
        if (Math.max(returns, feeds) > RowSource.MAX_ROWS + RowSource.FIRST_ROWS) {
          throw source.error("it unpacks to too many lines: " + RowSource.LIMIT);
        }
      }
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw source.error("the archive is damaged: the file's checksum is wrong.");
      }
    }
  }

  private void checkSize(long bytes) {
    if (bytes > MAX_BYTES) {
      throw source.error(
          String.format(Locale.ROOT, "it unpacks past the limit of %,d bytes.", MAX_BYTES));
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
    Files.delete(copy);
  }
}
