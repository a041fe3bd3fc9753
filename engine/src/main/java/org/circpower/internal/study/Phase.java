package org.circpower.internal.study;

import java.util.Locale;

/** The two sets of replicates of a study. They share no random numbers. */
public enum Phase {
  /** Replicates of a null cell, which give critical values. */
  NULL,
  /** Replicates of a cell itself, which give powers and estimation errors. */
  POWER;

  /** The name on the command line and in the manifest. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
