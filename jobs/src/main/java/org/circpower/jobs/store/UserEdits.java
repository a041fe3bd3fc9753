package org.circpower.jobs.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.circpower.internal.numerics.Sha256;

/**
 * Tells the files that circpower wrote from those that a user has changed, and saves the latter.
 */
final class UserEdits {
  private static final String FOLDER = "edited";
  private static final int DIGITS_IN_NAME = 8;

  /** How much later than the manifest a file must be to count as edited, and not just copied. */
  private static final Duration COPYING = Duration.ofMinutes(1);

  private final Storage storage;
  private final Consumer<String> notes;

  UserEdits(Storage storage, Consumer<String> notes) {
    this.storage = storage;
    this.notes = notes;
  }

  /** Nobody edits Parquet in place, and it may be very large. */
  static boolean isEditable(String name) {
    return !Publication.isParquet(name);
  }

  /** The digest of each of these files that is still as the published manifest left it. */
  Map<String, String> unedited(Collection<String> names) throws IOException {
    Optional<Manifest> published = storage.manifest(Manifest.FILE);
    Map<String, String> digests = new TreeMap<>();
    for (String name : names) {
      if (published.isPresent() && isEditable(name) && storage.isFile(name)) {
        String digest = digest(name);
        List<String> recorded = published.get().digests();
        if (recorded == null ? isAsOldAsManifest(name) : recorded.contains(digest)) {
          digests.put(name, digest);
        }
      }
    }
    return digests;
  }

  /** Copies a file, if it is there. Its contents name the copy, so that no other is replaced. */
  void save(String name) throws IOException {
    if (isEditable(name) && storage.isFile(name)) {
      String copy =
          FOLDER + "/" + digest(name).substring(0, DIGITS_IN_NAME) + "-" + name.replace('/', '-');
      try (InputStream in = storage.open(name)) {
        storage.write(copy, in::transferTo);
      }
      notes.accept(name + " is not as circpower wrote it. Your version is kept as " + copy);
    }
  }

  String digest(String name) throws IOException {
    try (InputStream in = storage.open(name)) {
      MessageDigest sha = Sha256.create();
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha));
      return HexFormat.of().formatHex(sha.digest());
    }
  }

  /** Version 1.0.0 stored no digests, so only the time of a file can show an edit. */
  private boolean isAsOldAsManifest(String name) throws IOException {
    return storage.modified(name).isBefore(storage.modified(Manifest.FILE).plus(COPYING));
  }
}
