package org.circpower.jobs.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.circpower.internal.study.ResultRow;
import org.circpower.jobs.store.CsvRows.Line;

/** Sorts a table of any length. Rows that do not fit in memory wait in sorted files. */
final class SortedRows<R extends ResultRow> {
  /** Each open file has a buffer, and on an object store a connection. */
  private static final int MOST_OPEN = 32;

  private final TableSchema<R> table;
  private final Storage storage;
  private final String folder;
  private final int mostHeld;
  private final BooleanSupplier stop;
  private final List<R> held = new ArrayList<>();
  private final Deque<String> files = new ArrayDeque<>();
  private int filesMade;

  /** Takes rows in their order. */
  @FunctionalInterface
  interface RowWriter<R> {
    void write(Line<R> line) throws IOException;
  }

  private record Head<R>(Line<R> line, Iterator<Line<R>> rest) {}

  /** {@code stop} makes a merge throw a {@link CancellationException}. */
  SortedRows(
      TableSchema<R> table, Storage storage, String folder, int mostHeld, BooleanSupplier stop) {
    this.table = table;
    this.storage = storage;
    this.folder = folder;
    this.mostHeld = mostHeld;
    this.stop = stop;
  }

  TableSchema<R> table() {
    return table;
  }

  /** Takes the rows of this table, and ignores the others. */
  void add(List<? extends ResultRow> rows) throws IOException {
    rows.stream().filter(table.kind()::isInstance).map(table.kind()::cast).forEach(held::add);
    if (held.size() > mostHeld) {
      spill(0);
    }
  }

  /** Gives every row, once. */
  void drain(RowWriter<R> out) throws IOException {
    while (files.size() > MOST_OPEN) {
      spill(Math.min(MOST_OPEN, files.size() - MOST_OPEN + 1));
    }
    merge(files.size(), out);
  }

  /** Puts the held rows and those of the oldest files in a new file. */
  private void spill(int oldFiles) throws IOException {
    String file = folder + "/" + filesMade++ + ".csv";
    storage.write(
        file,
        raw -> {
          OutputStream out = new BufferedOutputStream(raw, 1 << 16);
          out.write(Csv.header(table));
          merge(oldFiles, line -> out.write(line.bytes().get()));
          out.flush();
        });
    files.add(file);
  }

  private void merge(int fileCount, RowWriter<R> out) throws IOException {
    held.sort(table::compare);
    Iterator<Line<R>> inMemory = held.stream().map(row -> Line.of(table, row)).iterator();
    merge(fileCount, new ArrayList<>(List.of(inMemory)), out);
    held.clear();
  }

  /** Opens one more file at each depth, so that all are closed whatever happens. */
  private void merge(int toOpen, List<Iterator<Line<R>>> sources, RowWriter<R> out)
      throws IOException {
    if (toOpen == 0) {
      interleave(sources, out);
      return;
    }
    String file = files.remove();
    try (InputStream in = storage.open(file)) {
      sources.add(new CsvRows<>(table, in));
      merge(toOpen - 1, sources, out);
    }
    storage.delete(file);
  }

  private void interleave(List<Iterator<Line<R>>> sources, RowWriter<R> out) throws IOException {
    Queue<Head<R>> heads = new PriorityQueue<>(this::compare);
    sources.stream()
        .filter(Iterator::hasNext)
        .forEach(rows -> heads.add(new Head<>(rows.next(), rows)));
    for (long count = 0; !heads.isEmpty(); count++) {
      if (count % 10_000 == 0 && stop.getAsBoolean()) {
        throw new CancellationException("interrupted");
      }
      Head<R> first = heads.remove();
      out.write(first.line);
      if (first.rest.hasNext()) {
        heads.add(new Head<>(first.rest.next(), first.rest));
      }
    }
  }

  private int compare(Head<R> one, Head<R> other) {
    int order = one.line.cell().compareTo(other.line.cell());
    return order != 0 ? order : table.compare(one.line.row().get(), other.line.row().get());
  }
}
