package org.circpower.plugin;

/**
 * A test that rejects for large values of its statistic. A study simulates its critical values.
 *
 * <p>Implement it in a public class with a public constructor that takes no arguments, and give the
 * class's full name under {@code tests}. One thread uses an instance, so it may keep work space,
 * but the statistic must depend on the sample alone.
 */
@FunctionalInterface
public interface TestPlugin extends Plugin {
  /**
   * The statistic of one sample. NaN or an exception counts as a failure of that replicate.
   *
   * <p>The arrays hold n values each, but for one angle the second is empty. They are copies, free
   * to be sorted or overwritten.
   *
   * @param first angles in radians on [0, 2π)
   * @param second angles likewise, real numbers or groups, by the {@link RowKind}
   */
  double statistic(double[] first, double[] second);

  /** Whether it can test such rows. Unless this is overridden, it tests both kinds of pairs. */
  default boolean accepts(RowKind rows) {
    return rows == RowKind.TWO_ANGLES || rows == RowKind.ANGLE_AND_NUMBER;
  }
}
