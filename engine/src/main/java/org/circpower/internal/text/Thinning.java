package org.circpower.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Picks what to show of a list that is too long. */
public final class Thinning {
  private Thinning() {}

  /** At most so many of the items, evenly spaced, with the first and the last among them. */
  public static <T> List<T> evenly(List<T> items, int most) {
    if (items.size() <= most) {
      return items;
    }
    List<T> chosen = new ArrayList<>();
    for (long k = 0; k < most; k++) {
      chosen.add(items.get((int) (k * (items.size() - 1) / Math.max(1, most - 1))));
    }
    return chosen;
  }
}
