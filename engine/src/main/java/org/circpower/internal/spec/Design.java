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
    NUMBER
  }

  /** One column of a sample. {@code header} names it where a sample is printed. */
  record Column(Kind kind, String header) {}

  /** What measures the strength of an association. */
  enum Measure {
    FISHER_LEE("Fisher-Lee correlation"),
    /** The multiple correlation of a number with an angle's cosine and sine. */
    MULTIPLE("circular-linear correlation");

    private final String words;

    Measure(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** By side, from 0. */
  List<Column> columns();

  /** The fewest rows that can be tested. */
  int fewestRows();

  Measure measure();

  /** What a row holds, in a sentence: "two angles". */
  String inWords();

  /** Makes samples of size n that meet the null hypothesis from those of any model. */
  Sampler nullSampler(Sampler sampler, int n);

  /** What n independent rows of data are compared with: about {@code count} resamples. */
  Resamples resamples(int n, int count, long seed);

  default boolean isAngle(int side) {
    return columns().get(side).kind() == Kind.ANGLE;
  }

  default int angles() {
    return (int) columns().stream().filter(column -> column.kind() == Kind.ANGLE).count();
  }
}
