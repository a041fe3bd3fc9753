package org.circpower.internal.text;

/**
 * Something that a user can set. The command line and the library each have their own name for it.
 */
public enum Setting {
  ROWS,
  WITHIN,
  BETWEEN,
  ROUNDING,
  RESAMPLES,
  TEST,
  MODEL,
  METHOD,
  LAMBDA,
  SCRIPTS,
  JARS,
  RSCRIPT,
  PYTHON,
  SCRIPT_TIMEOUT,
  HEAP;

  /** The advice to set this. The sentence has a {@code %s} where the setting is named. */
  public Remedy advised(String sentence) {
    return advised("", sentence);
  }

  /** The advice to give it this value. */
  public Remedy advised(String value, String sentence) {
    return new Remedy(this, value, sentence);
  }
}
