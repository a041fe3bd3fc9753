package org.circpower.jobs.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.circpower.internal.study.ResultRow;

/** Takes a study's rows as they come, and writes their CSV files without holding them all. */
public final class StagedTables {
  private static final int MOST_HELD = 250_000;

  /** The heap that allows one row to wait in memory for each table. */
  private static final int HEAP_PER_HELD_ROW = 8000;

  private final Storage storage;
  private final Publication publication;
  private final List<SortedRows<?>> tables = new ArrayList<>();
  private final List<TableSource.Parts> parts = new ArrayList<>();

  StagedTables(
      StudyMetadata study, Storage storage, Publication publication, BooleanSupplier stop) {
    this.storage = storage;
    this.publication = publication;
    int held = (int) Math.min(MOST_HELD, Runtime.getRuntime().maxMemory() / HEAP_PER_HELD_ROW);
    for (TableSchema<?> table : TableSchema.of(study)) {
      tables.add(
          new SortedRows<>(
              table, storage, publication.scratch("sorted-" + table.name()), held, stop));
    }
  }

  /** Takes rows of any kinds, in any order. */
  public void add(List<? extends ResultRow> rows) {
    try {
      for (SortedRows<?> table : tables) {
        table.add(rows);
      }
    } catch (IOException e) {
      throw storage.failure("write to", e);
    }
  }

  /** Stages the CSV files, and gives the rows that the report is to show. */
  public Results finish(Manifest manifest) {
    ReportedRows reported = new ReportedRows(manifest.study());
    try {
      for (SortedRows<?> table : tables) {
        write(table, reported);
      }
    } catch (IOException e) {
      throw storage.failure("write to", e);
    }
    return reported.results(manifest);
  }

  /** The finished CSV files, from which the Parquet tables are made. */
  public List<TableSource.Parts> parts() {
    return List.copyOf(parts);
  }

  private <R extends ResultRow> void write(SortedRows<R> rows, ReportedRows reported)
      throws IOException {
    TableSchema<R> table = rows.table();
    String file = publication.add(table.csvFile());
    storage.write(
        file,
        raw -> {
          Twin twin = new Twin(raw, Csv.header(table));
          rows.drain(
              line -> {
                twin.write(line.bytes().get());
                reported.add(table.kind(), line.cell(), line.row());
              });
          twin.out.flush();
          parts.add(
              new CsvSource(table.name(), table.columns(), storage.uri(file)).from(twin.starts));
        });
  }

  /** A CSV file, and where each part's rows start in it. */
  private static final class Twin {
    final OutputStream out;
    final List<Long> starts = new ArrayList<>();
    long bytes;
    long rows;

    Twin(OutputStream file, byte[] header) throws IOException {
      out = new BufferedOutputStream(file, 1 << 16);
      out.write(header);
      bytes = header.length;
      starts.add(bytes);
    }

    void write(byte[] line) throws IOException {
      if (rows == (long) starts.size() * CsvSource.ROWS_PER_PART) {
        starts.add(bytes);
      }
      out.write(line);
      bytes += line.length;
      rows++;
    }
  }
}
