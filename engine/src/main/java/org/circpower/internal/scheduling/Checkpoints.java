package org.circpower.internal.scheduling;

import java.util.Map;
import java.util.Optional;

/** Durable storage for finished work: one record of bytes for each key. */
public interface Checkpoints {
  /** Keeps nothing. */
  Checkpoints NONE =
      new Checkpoints() {
        @Override
        public Optional<byte[]> load(String key) {
          return Optional.empty();
        }

        @Override
        public void save(Map<String, byte[]> records) {}
      };

  /** The latest whole record of a key. Reading is quickest in the order of saving. */
  Optional<byte[]> load(String key);

  /** Stores the records, in the place of earlier ones with the same keys. */
  void save(Map<String, byte[]> records);
}
