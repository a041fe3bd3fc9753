package org.circpower.jobs.report.chart;

import org.circpower.internal.text.Text;

/** A line of text in a figure. No font is at hand, so its width is a generous estimate. */
record Label(Text text, double size) {
  private static final double SMALLEST = 8;

  double width() {
    return text.width() * Markup.CHARACTER_WIDTH * size;
  }

  /** Shrinks this label's font, and then cuts its text, until it fits. */
  Label within(double room) {
    if (width() <= room) {
      return this;
    }
    double smaller = size * room / width();
    if (smaller >= SMALLEST) {
      return new Label(text, smaller);
    }
    int half = (int) (room / (Markup.CHARACTER_WIDTH * SMALLEST) - 1) / 2;
    String plain = text.toString();
    if (plain.length() <= 2 * half) {
      return new Label(text, SMALLEST);
    }
    String ends = plain.substring(0, half) + "…" + plain.substring(plain.length() - half);
    return new Label(Text.of(ends), SMALLEST);
  }

  /**
   * Draws the label with its baseline through (x, y).
   *
   * @param anchor start, middle or end
   */
  void draw(StringBuilder svg, double x, double y, String anchor) {
    svg.append("<text x=\"").append(Markup.number(x)).append("\" y=\"").append(Markup.number(y));
    svg.append("\" font-size=\"").append(Markup.number(size));
    svg.append("\" text-anchor=\"").append(anchor).append("\">");
    svg.append(Markup.svg(text, size)).append("</text>");
  }
}
