package org.circpower.jobs.data.fields;

import java.util.Locale;

/** The character before a number's decimals. The other one may group thousands. */
public enum DecimalMark {
  POINT('.'),
  COMMA(',');

  private final char symbol;

  DecimalMark(char symbol) {
    this.symbol = symbol;
  }

  public char symbol() {
    return symbol;
  }

  public DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
