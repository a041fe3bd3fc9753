package org.circpower.internal.scripts;

import java.io.Serializable;
import org.circpower.internal.text.Formats;

/** What a function's argument is given: a number with an empty word, or a word with NaN. */
record Value(double number, String word) implements Serializable {
  static Value of(double number) {
    return new Value(number, "");
  }

  static Value of(String word) {
    return new Value(Double.NaN, word);
  }

  @Override
  public String toString() {
    return word.isEmpty() ? Formats.typed(number) : word;
  }
}
