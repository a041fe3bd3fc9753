package org.circpower.internal.numerics;

import java.util.Optional;
import java.util.function.Supplier;

/** Chooses the loops. Only here are the vector classes named, so that a JVM without it runs too. */
final class VectorSupport {
  /** Set to false, it spares a brief run the time in which the vector loops are compiled. */
  private static final String SWITCH = "circpower.vector";

  private static final boolean AVAILABLE =
      !"false".equals(System.getProperty(SWITCH)) && Fma.isInHardware() && hasVectorModule();

  private VectorSupport() {}

  /** Asks for a class, because a module may have been loaded after the boot layer. */
  private static boolean hasVectorModule() {
    try {
      Class.forName("jdk.incubator.vector.DoubleVector");
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** The subclass whose name begins with Vector where it can run, or else the plain one. */
  static <T> T create(Class<T> loops, Supplier<T> plain) {
    return create(loops).orElseGet(plain);
  }

  /** The same where there is no plain one. */
  static <T> Optional<T> create(Class<T> loops) {
    if (!AVAILABLE) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Class.forName(loops.getPackageName() + ".Vector" + loops.getSimpleName())
              .asSubclass(loops)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine's jar lacks its vector loops", e);
    }
  }
}
