package org.circpower.internal.tally;

import java.util.Arrays;

/**
 * Collects values into an {@link OrderStatisticWindow}. Once the window is narrow, nearly every
 * value falls outside it and costs only two comparisons.
 */
public final class WindowCollector implements Tally.Collector {
  private static final int MIN_BUFFER = 1024;

  private final OrderStatisticWindow.Focus focus;
  private OrderStatisticWindow window;
  private long[] buffer = new long[MIN_BUFFER];
  private long firstKey;
  private long lastKey;
  private int filled;
  private long size;
  private long below;

  public WindowCollector(OrderStatisticWindow.Focus focus, OrderStatisticWindow.Bracket bracket) {
    this.focus = focus;
    firstKey = OrderStatisticWindow.key(bracket.low());
    lastKey = OrderStatisticWindow.key(bracket.high());
    window = buffered();
  }

  @Override
  public void add(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      long key = OrderStatisticWindow.key(values[i] + 0.0); // −0 ties with 0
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
  public OrderStatisticWindow finish() {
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

  private OrderStatisticWindow buffered() {
    long[] keys = Arrays.copyOf(buffer, filled);
    Arrays.sort(keys);
    return OrderStatisticWindow.of(
        focus, new OrderStatisticWindow.Range(firstKey, lastKey, 0), size, below, keys);
  }
}
