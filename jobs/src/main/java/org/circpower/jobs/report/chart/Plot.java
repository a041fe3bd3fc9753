package org.circpower.jobs.report.chart;

import org.circpower.internal.text.Text;

/** A rectangle of a figure. */
public abstract class Plot {
  /** An empty plot, which fills a gap in a figure's rows and columns. */
  public static final Plot BLANK =
      new Plot() {
        @Override
        int width() {
          return 1;
        }

        @Override
        int height() {
          return 1;
        }

        @Override
        Text description() {
          return Text.EMPTY;
        }

        @Override
        void draw(StringBuilder svg, int x, int y) {}
      };

  Plot() {}

  abstract int width();

  abstract int height();

  /** The alternative text, for a reader who cannot see the plot. */
  abstract Text description();

  /** Draws it with its top left corner at (x, y). */
  abstract void draw(StringBuilder svg, int x, int y);
}
