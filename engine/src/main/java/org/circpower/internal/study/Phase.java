package org.circpower.internal.study;

/** The two sets of replicates of a study. They share no random numbers. */
public enum Phase {
  /** Replicates under the null hypothesis, which give critical values. */
  NULL("null"),
  /** Replicates of a cell itself, which give powers, sizes and estimation errors. */
  ALTERNATIVE("power");

  private final String id;

  Phase(String id) {
    this.id = id;
  }

  /** The name on the command line and in the manifest. It is part of every seed. */
  @Override
  public String toString() {
    return id;
  }
}
