package org.circpower.internal.numerics;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.random.RandomGenerator;

/**
 * A family of random streams, one for each replicate: the generator L64X128Mix of Steele and Vigna
 * (2021), started from a hash of the family's name and the replicate's index.
 *
 * <p>It gives the output of Commons RNG's class, which cannot be restarted without allocating.
 */
public final class ReplicateRandom implements RandomGenerator {
  static final long MULTIPLIER = 0xd1342543de82ef95L;
  static final long MIXER = 0xdaba0b6eb09322e3L;
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final long[] key = new long[4];
  private long increment;
  private long congruential;
  private long x0;
  private long x1;

  /** The family with this name, at the start of stream 0. */
  public ReplicateRandom(String name) {
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    ByteBuffer.wrap(Sha256.create().digest(bytes)).asLongBuffer().get(key);
    startReplicate(0);
  }

  /** Goes to the start of the stream with this index. */
  public void startReplicate(long index) {
    long offset = index * GOLDEN_GAMMA;
    increment = mix(key[0] + offset) | 1;
    congruential = mix(key[1] + offset);
    x0 = mix(key[2] + offset);
    x1 = mix(key[3] + offset);
  }

  /** Writes the four words of the state, in the order of a Commons RNG seed. */
  void copyState(long[] words, int at, int stride) {
    words[at] = increment;
    words[at + stride] = congruential;
    words[at + 2 * stride] = x0;
    words[at + 3 * stride] = x1;
  }

  @Override
  public long nextLong() {
    long result = mix(congruential + x0);
    congruential = MULTIPLIER * congruential + increment;
    long crossed = x1 ^ x0;
    x0 = Long.rotateLeft(x0, 24) ^ crossed ^ (crossed << 16);
    x1 = Long.rotateLeft(crossed, 37);
    return result;
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Marsaglia's polar method. The JDK's default differs between its releases. */
  @Override
  public double nextGaussian() {
    while (true) {
      double u = 2 * nextDouble() - 1;
      double v = 2 * nextDouble() - 1;
      double square = u * u + v * v;
      if (square < 1 && square > 0) {
        return u * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return mean + deviation * nextGaussian();
  }

  /** By inversion, for the same reason as {@link #nextGaussian()}. */
  @Override
  public double nextExponential() {
    return -StrictMath.log1p(-nextDouble());
  }

  /**
   * Uniform from 0 to the bound, exclusive, to within bound/2⁶³. The JDK's own method may change.
   */
  public static int below(int bound, RandomGenerator random) {
    return (int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * bound);
  }

  /** Doug Lea's 64-bit mixing function. */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 32)) * MIXER;
    z = (z ^ (z >>> 32)) * MIXER;
    return z ^ (z >>> 32);
  }
}
