package org.circpower.jobs.store;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.circpower.internal.study.ComparisonRow;
import org.circpower.internal.study.CriticalValueRow;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.NullQuantileRow;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** A finished study: its manifest and its sorted tables. A table that it lacks is an empty list. */
public final class Results {
  private final Manifest manifest;
  private final List<ResultRow> rows = new ArrayList<>();
  private final boolean whole;

  /** Takes rows of any kinds, in any order. */
  public Results(Manifest manifest, List<? extends ResultRow> rows) {
    this(manifest, rows, true);
  }

  Results(Manifest manifest, List<? extends ResultRow> rows, boolean whole) {
    this.manifest = manifest;
    this.whole = whole;
    TableSchema.of(manifest.study()).forEach(table -> this.rows.addAll(table.sorted(rows)));
  }

  /** Gives the fields of every row of a CSV table that this release has just published. */
  public static void readFields(
      Storage storage,
      String table,
      List<TableSchema.Column> columns,
      Consumer<@Nullable Object[]> rows) {
    try (InputStream in = storage.open(Csv.file(table), Csv.header(columns).length)) {
      Csv.fields(columns, in).forEach(rows);
    } catch (IOException e) {
      throw storage.failure("read", e);
    }
  }

  /** Reads the CSV files. */
  public static Results read(Storage storage) {
    try {
      Manifest manifest = completeManifest(storage);
      ReportedRows rows = new ReportedRows(manifest.study());
      for (TableSchema<?> table : TableSchema.of(manifest.study())) {
        readTable(storage, table, rows);
      }
      if (!manifest.equals(completeManifest(storage))) {
        throw new BadInputException(storage + " changed while it was being read; try again");
      }
      return rows.results(manifest);
    } catch (IOException e) {
      throw storage.failure("read", e);
    }
  }

  static Manifest completeManifest(Storage storage) throws IOException {
    Manifest manifest =
        storage
            .manifest(Manifest.FILE)
            .orElseThrow(
                () ->
                    new BadInputException(
                        storage
                            + " holds no results: "
                            + Manifest.FILE
                            + " is missing or damaged"));
    if (!manifest.isComplete()) {
      throw new BadInputException(
          "the results in "
              + storage
              + " are incomplete: repeat the "
              + manifest.study().command()
              + " command to finish them");
    }
    return manifest;
  }

  private static void readTable(Storage storage, TableSchema<?> table, ReportedRows rows)
      throws IOException {
    try (InputStream in = storage.open(table.csvFile())) {
      new CsvRows<>(table, in)
          .forEachRemaining(line -> rows.add(table.kind(), line.cell(), line.row()));
    } catch (FileNotFoundException | IllegalArgumentException | CsvParseException e) {
      throw new BadInputException(
          table.csvFile()
              + " in "
              + storage
              + " is missing or damaged ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + "). Repeat the command that made it, which reuses the checkpoints",
          e);
    }
  }

  /** False if the tables are so long that these are only the rows of a coarser grid. */
  public boolean isWhole() {
    return whole;
  }

  public Manifest manifest() {
    return manifest;
  }

  public StudyMetadata study() {
    return manifest.study();
  }

  public List<CriticalValueRow> criticalValues() {
    return rows(CriticalValueRow.class);
  }

  public List<PowerRow> power() {
    return rows(PowerRow.class);
  }

  public List<CurveRow> curves() {
    return rows(CurveRow.class);
  }

  public List<ComparisonRow> comparisons() {
    return rows(ComparisonRow.class);
  }

  public List<NullQuantileRow> nullQuantiles() {
    return rows(NullQuantileRow.class);
  }

  public List<EstimationRow> estimation() {
    return rows(EstimationRow.class);
  }

  public List<SolutionRow> solutions() {
    return rows(SolutionRow.class);
  }

  <R extends ResultRow> List<R> rows(Class<R> kind) {
    return rows.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
