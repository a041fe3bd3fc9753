package org.circpower.internal.scripts;

import java.io.Serializable;
import org.circpower.internal.text.Formats;

/** What a function's argument is given: a number with an empty word, or a word with NaN. */
record Value(double number, String word) implements Serializable {
  /** A word starts with a letter, since one that starts as a number does is a mistyped number. */
  static boolean isWord(String text) {
    return text.matches("\\p{L}[\\p{L}\\p{N}_.+ -]{0,99}");
  }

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
