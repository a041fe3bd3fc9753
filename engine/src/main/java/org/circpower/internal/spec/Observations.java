package org.circpower.internal.spec;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.text.Text;

/**
 * A user's rows, with the names of their columns. Nobody writes to the arrays.
 *
 * @param second zeros if the design has one column
 * @param groups the names of the groups, from group 1 on; empty if the design has none
 * @param step to which the first column's angles are rounded, in radians; 0 if they are not, or if
 *     it was not looked for. Its multiples need not start from 0
 * @param isStepStated whether the user gave the step, which otherwise comes from the values
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Observations(
    Design design,
    List<String> names,
    double[] first,
    double[] second,
    List<String> groups,
    double step,
    boolean isStepStated)
    implements Serializable {
  public Observations(Design design, List<String> names, double[] first, double[] second) {
    this(design, names, first, second, List.of(), 0, false);
  }

  public int size() {
    return first.length;
  }

  /** Side 0 is the first variable. */
  public double[] values(int side) {
    return side == 0 ? first : second;
  }

  public boolean isAngle(int side) {
    return design.isAngle(side);
  }

  /** The name as it stands in a sentence. */
  public String quoted(int side) {
    return "'" + names.get(side) + "'";
  }

  /** Puts the columns' names into one of the design's {@linkplain Design.Words patterns}. */
  public Text inWords(String pattern) {
    return Text.fill(pattern, IntStream.range(0, names.size()).mapToObj(this::quoted).toArray());
  }

  public Sample toSample() {
    return Sample.of(first, second);
  }
}
