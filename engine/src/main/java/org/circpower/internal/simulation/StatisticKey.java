package org.circpower.internal.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.HypothesisTest;

/**
 * Names the number that a calibration sets against its critical value: the test's own statistic for
 * the empirical one, perhaps a studentised form for one from theory, and minus the p-value for the
 * permutation calibration.
 *
 * @param permutations 0 under any other calibration
 */
public record StatisticKey(String id, String version, Calibration calibration, int permutations) {
  public static StatisticKey of(HypothesisTest test, Calibration calibration, int permutations) {
    int used = calibration == Calibration.PERMUTATION ? permutations : 0;
    return new StatisticKey(test.id(), test.version(), calibration, used);
  }

  /** The test's own statistic. */
  public static StatisticKey of(HypothesisTest test) {
    return of(test, Calibration.EMPIRICAL, 0);
  }

  /**
   * The critical value for minus a p-value: that exceeds it exactly when p is at most the level.
   */
  public static double permutationThreshold(double alpha) {
    return Math.nextDown(-alpha);
  }

  boolean permutes() {
    return permutations > 0;
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(id);
    out.writeUTF(version);
    out.writeUTF(calibration + (permutes() ? " " + permutations : ""));
  }

  static StatisticKey read(DataInput in) throws IOException {
    String id = in.readUTF();
    String version = in.readUTF();
    String[] words = in.readUTF().split(" ", 2);
    return new StatisticKey(
        id, version, Calibration.of(words[0]), words.length > 1 ? Integer.parseInt(words[1]) : 0);
  }
}
