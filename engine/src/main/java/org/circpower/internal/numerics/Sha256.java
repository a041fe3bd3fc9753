package org.circpower.internal.numerics;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The one hash behind the names of random streams, and the digests of files and data. */
public final class Sha256 {
  private Sha256() {}

  public static MessageDigest create() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
