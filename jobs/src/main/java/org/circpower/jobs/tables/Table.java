package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.circpower.internal.text.Text;

/**
 * A table, ready to be set in any format.
 *
 * @param stubs how many leading columns say which row this is
 * @param note what goes below the table; may be empty
 */
public record Table(
    Text caption, List<Column> columns, int stubs, List<List<Text>> rows, Text note) {
  /** The characters that fit across a page with margins of one inch. */
  public static final int PRINT_WIDTH = 104;

  private static final int GAP = 2;

  /**
   * A column's heading.
   *
   * @param group a heading above it, shared with neighbours of the same group; may be empty
   * @param numeric whether the column is set flush right
   */
  public record Column(Text group, Text label, boolean numeric) {
    public static Column words(String label) {
      return new Column(Text.EMPTY, Text.of(label), false);
    }

    public static Column numbers(Object label) {
      return new Column(Text.EMPTY, Text.of(label), true);
    }
  }

  /** Words in columns, with no headings. There must be a row. */
  public static Table ofWords(List<List<String>> rows) {
    List<List<Text>> texts = rows.stream().map(row -> row.stream().map(Text::of).toList()).toList();
    return new Table(
        Text.EMPTY,
        Collections.nCopies(rows.get(0).size(), Column.words("")),
        1,
        texts,
        Text.EMPTY);
  }

  /** Neighbouring columns under one heading. */
  public record Group(Text heading, int first, int size) {}

  /** The upper row of headings, across all columns; empty if no column has a group. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= columns.size(); end++) {
      Text heading = columns.get(first).group();
      if (end == columns.size() || !columns.get(end).group().equals(heading)) {
        groups.add(new Group(heading, first, end - first));
        first = end;
      }
    }
    return groups.stream().allMatch(group -> group.heading().isEmpty()) ? List.of() : groups;
  }

  /**
   * This table in parts that each fit a width, with the stubs repeated. A group of columns is
   * divided only if it is too wide by itself.
   *
   * @param measure the width of a text, in the same characters
   */
  public List<Table> fitted(int width, ToIntFunction<Text> measure) {
    int room = width - width(0, stubs, measure);
    List<Table> parts = new ArrayList<>();
    int first = stubs;
    for (int next = stubs + 1; next < columns.size(); next++) {
      int end = endOfGroup(next);
      boolean opensGroup = !columns.get(next).group().equals(columns.get(next - 1).group());
      boolean keptWhole = opensGroup && width(next, end, measure) <= room;
      if (width(first, keptWhole ? end : next + 1, measure) > room) {
        parts.add(part(first, next));
        first = next;
      }
    }
    parts.add(part(first, columns.size()));
    return parts;
  }

  /** Whether a page takes it in one piece. */
  boolean fitsPrint() {
    return width(0, stubs, Text::width) + width(stubs, columns.size(), Text::width) <= PRINT_WIDTH;
  }

  private int endOfGroup(int column) {
    int end = column + 1;
    while (end < columns.size() && columns.get(end).group().equals(columns.get(column).group())) {
      end++;
    }
    return end;
  }

  /** A heading that is wider than its columns widens them. */
  private int width(int from, int to, ToIntFunction<Text> measure) {
    if (from == to) {
      return 0;
    }
    int end = Math.min(endOfGroup(from), to);
    int total = 0;
    for (int column = from; column < end; column++) {
      int widest = measure.applyAsInt(columns.get(column).label());
      for (List<Text> row : rows) {
        widest = Math.max(widest, measure.applyAsInt(row.get(column)));
      }
      total += widest + GAP;
    }
    int heading = measure.applyAsInt(columns.get(from).group()) + GAP;
    return Math.max(total, heading) + width(end, to, measure);
  }

  private Table part(int from, int to) {
    return new Table(
        caption,
        select(columns, from, to),
        stubs,
        rows.stream().map(row -> select(row, from, to)).toList(),
        to == columns.size() ? note : Text.EMPTY);
  }

  private <T> List<T> select(List<T> row, int from, int to) {
    List<T> selected = new ArrayList<>(row.subList(0, stubs));
    selected.addAll(row.subList(from, to));
    return selected;
  }
}
