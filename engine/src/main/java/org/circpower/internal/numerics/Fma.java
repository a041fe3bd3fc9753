package org.circpower.internal.numerics;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * a·b + c with one rounding. Where the processor has no instruction for it, {@code Math.fma} takes
 * a microsecond in {@code BigDecimal}; this gives the same bits in some thirty operations.
 */
public final class Fma {
  private static final boolean IN_HARDWARE = askTheJvm();

  /** Veltkamp's constant, which splits a double into halves whose products are exact. */
  private static final double SPLITTER = 0x1p27 + 1;

  /** Below this the error of a product may underflow. */
  private static final double SMALLEST_PRODUCT = 0x1p-960;

  private Fma() {}

  public static boolean isInHardware() {
    return IN_HARDWARE;
  }

  public static double fma(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : emulate(a, b, c);
  }

  /** The same for the first entries of two arrays. The result must be a third. */
  static void fma(double[] a, double[] b, double c, double[] result, int count) {
    if (IN_HARDWARE) {
      for (int i = 0; i < count; i++) {
        result[i] = Math.fma(a[i], b[i], c);
      }
    } else {
      emulate(a, b, c, result, count);
    }
  }

  /** In short loops, since the compiler puts only those into vectors. */
  static void emulate(double[] a, double[] b, double c, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = errorOfProduct(a[i], b[i]);
    }
    for (int i = 0; i < count; i++) {
      result[i] += errorOfSum(a[i] * b[i], c);
    }
    for (int i = 0; i < count; i++) {
      result[i] = addRest(a[i], b[i], c, result[i]);
    }
  }

  /** Boldo and Melquiond (2008): Dekker's exact product, an exact sum, and a rounding to odd. */
  static double emulate(double a, double b, double c) {
    return addRest(a, b, c, errorOfProduct(a, b) + errorOfSum(a * b, c));
  }

  /** {@code rest} is what a * b + c loses by its two roundings, itself rounded. */
  private static double addRest(double a, double b, double c, double rest) {
    // Only a rest with few bits can put the result half way between doubles. NaN has few too.
    return (int) Double.doubleToRawLongBits(rest) != 0 && Math.abs(a * b) > SMALLEST_PRODUCT
        ? a * b + c + rest
        : addDoubtfulRest(a, b, c, rest);
  }

  private static double addDoubtfulRest(double a, double b, double c, double rest) {
    double sum = a * b + c;
    if (Math.abs(a * b) > SMALLEST_PRODUCT && Double.isFinite(rest)) {
      return sum + roundToOdd(rest, errorOfSum(errorOfSum(a * b, c), errorOfProduct(a, b)));
    }
    return a == 0 || b == 0 ? sum : Math.fma(a, b, c);
  }

  private static double errorOfProduct(double a, double b) {
    double aHigh = highHalf(a);
    double bHigh = highHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double highHalf(double x) {
    double scaled = SPLITTER * x;
    return scaled - (scaled - x);
  }

  private static double errorOfSum(double x, double y) {
    double sum = x + y;
    double yRounded = sum - x;
    return (x - (sum - yRounded)) + (y - yRounded);
  }

  private static double roundToOdd(double even, double error) {
    return error == 0 ? even : Math.nextAfter(even, error * Double.POSITIVE_INFINITY);
  }

  /** A JVM that cannot say is taken to have the instruction. Either answer gives the same bits. */
  private static boolean askTheJvm() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm == null || Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | LinkageError unknown) {
      return true;
    }
  }
}
