package org.circpower.internal.numerics;

/** Chooses the loops. Only here is the vector class named, so that a JVM without it runs too. */
final class VectorSupport {
  /** Set to false, it spares a brief run the time in which the vector loops are compiled. */
  private static final String SWITCH = "circpower.vector";

  private static final boolean AVAILABLE =
      !"false".equals(System.getProperty(SWITCH)) && hasVectorModule();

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
