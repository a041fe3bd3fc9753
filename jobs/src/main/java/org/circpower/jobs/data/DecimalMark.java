package org.circpower.jobs.data;

import java.util.Locale;

/** What parts a number's whole from its fraction. The other mark may group thousands. */
public enum DecimalMark {
  POINT('.'),
  COMMA(',');

  private final char symbol;

  DecimalMark(char symbol) {
    this.symbol = symbol;
  }

  char symbol() {
    return symbol;
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
