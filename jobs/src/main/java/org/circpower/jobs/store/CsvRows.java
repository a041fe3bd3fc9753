package org.circpower.jobs.store;

import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.ResultTable;

/** Reads a table's CSV file, and parses a row beyond its cell only when asked. */
final class CsvRows<R extends ResultRow> implements Iterator<CsvRows.Line<R>> {
  private final TableSchema<R> table;
  private final Iterator<String[]> lines;
  private final int width;

  /** Where each of the table's columns is in a line, or −1 if it was added after the file. */
  private final int[] places;

  private long count;
  private String[] previous = {};
  private Cell cell = Cell.ofSize(0);

  /** A row, and the bytes that it has in a CSV file. */
  record Line<R>(Cell cell, Supplier<R> row, Supplier<byte[]> bytes) {
    static <R extends ResultRow> Line<R> of(TableSchema<R> table, R row) {
      return new Line<>(row.cell(), () -> row, () -> Csv.line(table.fields(row)));
    }
  }

  /** Here and later, an {@link IllegalArgumentException} says that the text is not this table. */
  CsvRows(TableSchema<R> table, InputStream in) {
    this.table = table;
    lines = Csv.lines(in).iterator();
    List<String> header =
        lines.hasNext() ? Stream.of(lines.next()).map(Csv::text).toList() : List.of();
    List<String> names = table.columns().stream().map(TableSchema.Column::name).toList();
    for (String name : names) {
      if (!header.contains(name) && !ResultTable.ADDED_COLUMNS.contains(name)) {
        throw new IllegalArgumentException("it has no column " + name);
      }
    }
    width = header.size();
    places = names.stream().mapToInt(header::indexOf).toArray();
  }

  @Override
  public boolean hasNext() {
    return lines.hasNext();
  }

  @Override
  public Line<R> next() {
    String[] line = lines.next();
    count++;
    if (line.length != width) {
      throw new IllegalArgumentException("row " + count + " is not whole");
    }
    if (count == 1 || !hasPreviousCell(line)) {
      cell = table.cell(fields(line, 0));
    }
    previous = line;
    Cell own = cell;
    return new Line<>(
        own, () -> table.row(own, fields(line, table.cellColumns())), () -> Csv.copy(line));
  }

  private boolean hasPreviousCell(String[] line) {
    for (int i = 0; i < table.cellColumns(); i++) {
      if (!Objects.equals(line[places[i]], previous[places[i]])) {
        return false;
      }
    }
    return true;
  }

  private ResultTable.StoredRow fields(String[] line, int first) {
    PrimitiveIterator.OfInt each = Arrays.stream(places, first, places.length).iterator();
    return () -> {
      int place = each.nextInt();
      return place < 0 ? "" : Csv.text(line[place]);
    };
  }
}
