package org.circpower.internal.ledger;

import java.util.Map;
import java.util.Set;

/** Durable storage for finished work: one record of bytes for each key. */
public interface Checkpoints {
  /** The latest whole record of each key that starts with one of these groups and a slash. */
  Map<String, byte[]> load(Set<String> groups);

  /** Stores the records, in the place of earlier ones with the same keys. */
  void save(Map<String, byte[]> records);
}
