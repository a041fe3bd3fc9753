package org.circpower.internal.spec;

import java.io.Serializable;
import java.util.List;
import org.circpower.internal.sample.Sample;

/** A user's pairs, with the names of the two variables. Nobody writes to the arrays. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Observations(Design design, List<String> names, double[] first, double[] second)
    implements Serializable {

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

  public Sample toSample() {
    return Sample.of(first, second);
  }
}
