package org.circpower.internal.numerics;

/** Chooses the loops. Only here is the vector class named, so that a JVM without it runs too. */
final class VectorSupport {
  private static final boolean AVAILABLE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private VectorSupport() {}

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
