package org.circpower.internal.text;

import java.util.Optional;

/** A failure that a setting may mend. Its message gives that advice in the Java library's words. */
public interface RemediableException {
  Optional<Remedy> remedy();

  /** The message of such a failure. */
  static String message(String cause, Remedy remedy) {
    return cause + remedy.forLibrary().map(advice -> " " + advice).orElse("");
  }
}
