package org.circpower.internal.tally;

import java.util.Arrays;

/** Feeds a {@link Window}. As it narrows, nearly every value costs two comparisons and no more. */
public final class WindowCollector implements Tally.Collector {
  private static final int MIN_BUFFER = 1024;

  private final Window.Focus focus;
  private Window window;
  private long[] buffer = new long[MIN_BUFFER];
  private long firstKey;
  private long lastKey;
  private int filled;
  private long size;
  private long below;

  public WindowCollector(Window.Focus focus, Window.Bracket bracket) {
    this.focus = focus;
    firstKey = Window.key(bracket.low());
    lastKey = Window.key(bracket.high());
    window = buffered();
  }

  @Override
  public void add(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      long key = Window.key(values[i] + 0.0); // −0 ties with 0
      size++;
      if (key < firstKey) {
        below++;
      } else if (key <= lastKey) {
        buffer[filled++] = key;
        if (filled == buffer.length) {
          flush();
        }
      }
    }
  }

  @Override
  public Window finish() {
    flush();
    return window;
  }

  private void flush() {
    window = window.merge(buffered());
    firstKey = window.range().firstKey();
    lastKey = window.range().lastKey();
    filled = 0;
    size = 0;
    below = 0;
    if (window.binCount() > 2 * buffer.length) {
      buffer = new long[window.binCount()];
    }
  }

  private Window buffered() {
    long[] keys = Arrays.copyOf(buffer, filled);
    Arrays.sort(keys);
    return Window.of(focus, new Window.Range(firstKey, lastKey, 0), size, below, keys);
  }
}
