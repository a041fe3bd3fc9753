package org.circpower.jobs.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.rows.GivenColumn;
import org.circpower.jobs.data.rows.GivenRows;
import org.circpower.jobs.data.rows.RowSource;
import org.circpower.jobs.data.rows.Separator;
import org.circpower.jobs.data.rows.SheetRows;
import org.circpower.jobs.data.rows.TextRows;
import org.circpower.jobs.data.rows.ZipArchive;
import org.jspecify.annotations.Nullable;

/**
 * Reads the chosen columns of a text table or a workbook, zipped or not. Every fault is a {@link
 * BadInputException}.
 */
public final class DataReader {
  private static final int ZIP = 0x504B_0304;
  private static final int OLD_EXCEL = 0xD0CF_11E0;
  private static final int GZIP = 0x1F8B_08;

  private final ReadOptions options;
  private final DataSource source;

  /** Reads columns that a program hands over. */
  public static DataSet read(List<GivenColumn> columns, ReadOptions options) {
    DataSource source = DataSource.given();
    try (RowSource rows = new GivenRows(columns, source)) {
      return new TableReader(rows, options, source).read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataReader(String name, ReadOptions options) {
    this.options = options;
    this.source = new DataSource(name);
  }

  public static DataSet read(Path file, ReadOptions options) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a directory, not a data file.");
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      return read(in, file.toString(), options);
    } catch (IOException e) {
      String cause =
          Files.exists(file) ? "cannot be read: " + e.getMessage() : "there is no such file.";
      throw new BadInputException(file + ": " + cause, e);
    }
  }

  /** Reads a stream, which messages call by the given name. */
  public static DataSet read(InputStream in, String name, ReadOptions options) {
    try {
      return new DataReader(name, options).readFile(in, options.sheet(), false);
    } catch (IOException e) {
      String cause = e instanceof EOFException ? "the file is cut short." : e.getMessage();
      throw new BadInputException(name + ": cannot be read: " + cause, e);
    } catch (CsvParseException e) {
      throw new BadInputException(
          name + ": a row has more than " + Separator.MAX_COLUMNS + " fields.", e);
    }
  }

  /** The content decides the format, because a file's extension often misleads. */
  private DataSet readFile(InputStream unbuffered, @Nullable String sheet, boolean isUnpacked)
      throws IOException {
    InputStream in = new BufferedInputStream(unbuffered, 1 << 16);
    in.mark(Integer.BYTES);
    int signature =
        ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(Integer.BYTES), Integer.BYTES)).getInt();
    in.reset();
    if (signature == ZIP) {
      return readZip(in, sheet, isUnpacked);
    }
    if (signature == OLD_EXCEL) {
      throw source.error(
          "this is an old (xls) or password-protected workbook. Save it as xlsx or CSV.");
    }
    if (sheet != null) {
      throw source.error("--sheet applies to xlsx workbooks, and this is not one.");
    }
    InputStream text = signature >>> 8 == GZIP ? gunzipped(in) : in;
    try (RowSource rows =
        new TextRows(
            text,
            options.encoding(),
            options.skip(),
            options.decimal(),
            options.isDesignAssumed() || options.design().columns().size() == 1,
            source)) {
      return new TableReader(rows, options, source).read();
    }
  }

  /** The JDK's stream ends after a member if a pipe has not yet delivered the next. */
  private static InputStream gunzipped(InputStream in) throws IOException {
    return new BufferedInputStream(
        GzipCompressorInputStream.builder()
            .setDecompressConcatenated(true)
            .setInputStream(in)
            .get());
  }

  private DataSet readZip(InputStream in, @Nullable String sheet, boolean isUnpacked)
      throws IOException {
    try (ZipArchive archive = new ZipArchive(in, source)) {
      if (archive.isDocument()) {
        try (RowSource rows = new SheetRows(archive, sheet, options.skip(), source)) {
          return new TableReader(rows, options, source).read();
        }
      }
      if (isUnpacked) {
        throw source.error("this is a zip archive within another. Unpack it first.");
      }
      boolean choosesFile = archive.tables().size() > 1;
      return readFile(archive.unpack(choosesFile ? sheet : null), choosesFile ? null : sheet, true);
    }
  }
}
