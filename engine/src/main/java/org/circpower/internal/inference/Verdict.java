package org.circpower.internal.inference;

import java.util.Locale;

/** What a test of data concludes, at the 5% level. */
public enum Verdict {
  SIGNIFICANT,
  NOT_SIGNIFICANT,
  /** The data allow no conclusion, or a doubt could reverse it. Nothing is offered for a paper. */
  UNDECIDED;

  public static final double LEVEL = 0.05;

  /** Of a p-value that nothing casts doubt on. NaN decides nothing. */
  public static Verdict of(double pValue) {
    return Double.isNaN(pValue) ? UNDECIDED : pValue <= LEVEL ? SIGNIFICANT : NOT_SIGNIFICANT;
  }

  /** What a p-value amounts to, in a sentence: "strong evidence". */
  public static String evidence(double pValue) {
    return pValue <= LEVEL / 5
        ? "strong evidence"
        : pValue <= LEVEL ? "evidence" : "no clear evidence";
  }

  /** As JSON spells it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
