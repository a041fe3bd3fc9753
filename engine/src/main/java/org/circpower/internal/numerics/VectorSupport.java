package org.circpower.internal.numerics;

/** Chooses the loops. Only here is the vector class named, so that a JVM without it runs too. */
final class VectorSupport {
  private static final boolean AVAILABLE = hasVectorModule();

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

  static Loops createLoops() {
    if (!AVAILABLE) {
      return new ScalarLoops();
    }
    try {
      return Class.forName(Loops.class.getPackageName() + ".VectorLoops")
          .asSubclass(Loops.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine's jar lacks its vector loops", e);
    }
  }
}
