package org.circpower.internal.spec;

import java.io.Serializable;
import java.util.List;

/**
 * What a row of a sample holds, and what is asked of such rows. Code outside {@code
 * internal.design} asks a design what it needs to know, and never which design it is.
 */
public interface Design extends Serializable {
  /** What one column holds. */
  enum Kind {
    /** Radians on [0, 2π). */
    ANGLE,
    NUMBER,
    /** The number of a group, from 1. */
    LABEL
  }

  /** One column of a sample. {@code header} names it where a sample is printed. */
  record Column(Kind kind, String header) {}

  /** What measures how far the rows are from the null hypothesis. */
  enum Measure {
    FISHER_LEE("correlation", "Fisher-Lee correlation"),
    /** The multiple correlation of a number with an angle's cosine and sine. */
    MULTIPLE("correlation", "circular-linear correlation"),
    RESULTANT("resultant", "mean resultant length"),
    SHIFT("shift", "difference of the mean directions");

    private final String key;
    private final String words;

    Measure(String key, String words) {
      this.key = key;
      this.words = words;
    }

    /** Its name in an option, a grid or JSON. */
    public String key() {
      return key;
    }

    /** Whether a negative value is another effect than its opposite. */
    public boolean isSigned() {
      return this == FISHER_LEE;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /**
   * How a design's question is put into sentences. In a pattern, each {@code %s} is the name of the
   * next column.
   *
   * @param rows what the rows are called: "pairs"
   * @param nullHypothesis as in "a test of independence"
   * @param effect what a test looks for: "association"
   * @param claim the pattern of what a significant test shows: "%s and %s are associated"
   * @param finding the pattern of the effect in some data: "association between %s and %s"
   * @param ifNull the null hypothesis as a condition: "they were independent"
   * @param resamples what {@link Design#resamples} gives: "permutations"
   */
  record Words(
      String rows,
      String nullHypothesis,
      String effect,
      String claim,
      String finding,
      String ifNull,
      String resamples) {}

  /**
   * The columns in order. A column's index is called its side. If there is only one, a sample's
   * second array holds zeros.
   */
  List<Column> columns();

  /** The fewest rows that can be tested. */
  int fewestRows();

  Measure measure();

  /**
   * The name of the test to report. docs/reference/choosing-a-test.md has the measurements behind
   * each choice.
   */
  String defaultTest();

  /** Whether the null hypothesis makes every order of the second column as likely. */
  boolean isPermutable();

  /** What a row holds, in a sentence: "two angles". */
  String inWords();

  Words words();

  /** Makes samples of size n that meet the null hypothesis from those of any model. */
  Sampler nullSampler(Sampler sampler, int n);

  /** What independent rows of data are compared with: about {@code count} resamples. */
  Resamples resamples(Observations data, int count, long seed);

  default boolean isAngle(int side) {
    return side < columns().size() && columns().get(side).kind() == Kind.ANGLE;
  }

  /** Whether the second column holds the rows' groups. */
  default boolean hasGroups() {
    return columns().stream().anyMatch(column -> column.kind() == Kind.LABEL);
  }

  /** The number of columns that hold angles or numbers. They come first. */
  default int measurements() {
    return columns().size() - (hasGroups() ? 1 : 0);
  }

  default int angles() {
    return (int) columns().stream().filter(column -> column.kind() == Kind.ANGLE).count();
  }
}
