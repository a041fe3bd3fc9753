package org.circpower.internal.tally;

import java.math.BigInteger;

/**
 * A sum of up to 2³¹ finite doubles with no rounding, and so the same in any order: a fixed-point
 * number wide enough for every exponent (Kulisch's accumulator).
 */
public final class ExactSum {
  /** The unit of the fixed-point number is the smallest double, 2⁻¹⁰⁷⁴. */
  private static final int UNIT_EXPONENT = -1074;

  private static final long DIGIT = 0xffffffffL;

  /**
   * The digits in base 2³². Carries are not passed on while adding: they collect in the upper 32
   * bits of each long.
   */
  private final long[] digits = new long[66];

  void add(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int exponent = (int) (bits >>> 52) & 0x7ff;
    long mantissa = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
    int position = Math.max(exponent - 1, 0);
    int index = position / 32;
    int offset = position % 32;
    long sign = (bits >> 63) | 1;
    long upper = mantissa >>> (32 - offset);
    digits[index] += sign * ((mantissa << offset) & DIGIT);
    digits[index + 1] += sign * (upper & DIGIT);
    digits[index + 2] += sign * (upper >>> 32);
  }

  BigInteger units() {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < digits.length; i++) {
      if (digits[i] != 0) {
        sum = sum.add(BigInteger.valueOf(digits[i]).shiftLeft(32 * i));
      }
    }
    return sum;
  }

  /** Divides a sum, given in {@link #units}, by a count. */
  static double mean(BigInteger units, long count) {
    int dropped = Math.max(0, units.bitLength() - 128);
    return Math.scalb(units.shiftRight(dropped).doubleValue() / count, dropped + UNIT_EXPONENT);
  }
}
