package org.circpower.jobs.report.chart;

import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/** Values from 0 to 1 in rows and columns, darker as they grow, so that it also reads in grey. */
public final class HeatMap extends Plot {
  /** Where each shade begins. */
  private static final List<Double> STEPS = List.of(0.0, 0.02, 0.05, 0.1, 0.2, 0.4);

  /** ColorBrewer's oranges. */
  private static final List<String> SHADES =
      List.of("#fff5eb", "#fdd0a2", "#fdae6b", "#f16913", "#a63603", "#5c1a02");

  private static final int DARK_SHADES = 2;
  private static final int WIDTH = 880;
  private static final int WIDEST_LABEL = 270;
  private static final int WIDEST_COLUMN = 48;
  private static final int SWATCH = 48;
  private static final int ROW = 20;
  private static final int GAP = 8;
  private static final double SIZE = 12;
  private static final double SMALL = 11;

  /** A value for each column. */
  public record Row(Text label, List<Double> values) {}

  /**
   * A row of labels above the columns. Neighbouring columns with the same value share one label.
   *
   * @param summary stands in for the values if they do not fit
   */
  public record Heading(Text label, List<Text> values, Text summary) {}

  private final Text title;
  private final List<Heading> headings;
  private final List<Row> rows;
  private final int columns;
  private final int left;
  private final double column;

  /** Takes the headings from the outermost in. There must be a row. */
  public HeatMap(Text title, List<Heading> headings, List<Row> rows) {
    this.title = title;
    this.headings = headings;
    this.rows = rows;
    columns = rows.get(0).values.size();
    double widest =
        Stream.concat(rows.stream().map(Row::label), Stream.of(title))
            .mapToDouble(text -> new Label(text, SIZE).width())
            .max()
            .orElseThrow();
    left = GAP + (int) Math.min(WIDEST_LABEL, widest);
    column = Math.min(WIDEST_COLUMN, (double) (WIDTH - left) / columns);
  }

  @Override
  int width() {
    return left + (int) Math.max(columns * column, SHADES.size() * SWATCH) + GAP;
  }

  @Override
  int height() {
    return GAP + (headings.size() + rows.size() + 2) * ROW + GAP;
  }

  @Override
  Text description() {
    return title;
  }

  @Override
  void draw(StringBuilder svg, int x, int y) {
    svg.append("<g transform=\"translate(")
        .append(x + left)
        .append(' ')
        .append(y + GAP)
        .append(")\">");
    int top = headings.size() * ROW;
    for (int i = 0; i < rows.size(); i++) {
      drawRow(svg, rows.get(i), top + i * ROW);
    }
    int bottom = top + rows.size() * ROW;
    for (int level = 0; level < headings.size(); level++) {
      drawHeading(svg, level, bottom);
    }
    drawLabel(svg, title, bottom + GAP);
    for (int i = 0; i < SHADES.size(); i++) {
      fill(svg, SHADES.get(i), i * SWATCH, bottom + GAP + 4, SWATCH, ROW - 8);
      new Label(Formats.exact(STEPS.get(i)), SMALL)
          .draw(svg, i * SWATCH, bottom + 2 * ROW - 3, "middle");
    }
    svg.append("</g>\n");
  }

  private void drawRow(StringBuilder svg, Row row, int top) {
    drawLabel(svg, row.label, top);
    for (int i = 0; i < columns; i++) {
      double value = row.values.get(i);
      int shade = (int) STEPS.stream().skip(1).filter(step -> value >= step).count();
      fill(svg, SHADES.get(shade), i * column, top, column, ROW - 1);
      Label number = new Label(Formats.fixed(value, 2), SMALL);
      if (number.width() < column) {
        svg.append(shade < SHADES.size() - DARK_SHADES ? "<g>" : "<g fill=\"#fff\">");
        number.draw(svg, (i + 0.5) * column, top + ROW - 6, "middle");
        svg.append("</g>");
      }
    }
  }

  private void drawHeading(StringBuilder svg, int level, int bottom) {
    Heading heading = headings.get(level);
    int top = level * ROW;
    StringBuilder values = new StringBuilder();
    StringBuilder borders = new StringBuilder();
    boolean fits = true;
    for (int first = 0, end = 1; end <= columns; end++) {
      if (end == columns || changes(level, end)) {
        Label value = new Label(heading.values.get(first), SMALL);
        fits &= value.width() < (end - first) * column;
        value.draw(values, (first + end) * column / 2, top + ROW - 6, "middle");
        if (end < columns && level < headings.size() - 1) {
          borders.append('M').append(Markup.number(end * column)).append(' ').append(top + 3);
          borders.append('V').append(bottom - 1);
        }
        first = end;
      }
    }
    drawLabel(svg, heading.label, top);
    if (fits) {
      svg.append(values);
      Pen.GUIDE.stroke(svg, borders);
    } else {
      double room = columns * column;
      fill(svg, "#fff", 0, top + 3, room, ROW - 4);
      new Label(heading.summary, SMALL).within(room).draw(svg, room / 2, top + ROW - 6, "middle");
    }
  }

  /** Whether this heading or one above it has another value in the column before. */
  private boolean changes(int level, int index) {
    return headings.subList(0, level + 1).stream()
        .anyMatch(one -> !one.values.get(index).equals(one.values.get(index - 1)));
  }

  private void drawLabel(StringBuilder svg, Text text, int top) {
    new Label(text, SIZE).within(left - GAP).draw(svg, -GAP, top + ROW - 6, "end");
  }

  private static void fill(
      StringBuilder svg, String colour, double x, int y, double width, int height) {
    svg.append("<path shape-rendering=\"crispEdges\" fill=\"").append(colour).append("\" d=\"M");
    svg.append(Markup.number(x)).append(' ').append(y).append('v').append(height).append('H');
    svg.append(Markup.number(x + width)).append('V').append(y).append("z\"/>");
  }
}
