package org.circpower.jobs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.UUID;

/** Tries every operation that publishing uses, so that a study fails before its work, not after. */
public final class StorageTrial {
  static final String MARKER = "marker";

  private StorageTrial() {}

  /** The driver's operations, in a new folder. */
  static void onDriver(Storage storage, String folder) throws IOException {
    String draft = folder + "/draft";
    String parent = folder + "/table";
    String target = parent + "/file";
    try {
      // The second move replaces a file, which a file system may do by other means.
      for (String text : List.of("old", "new")) {
        storage.writeText(draft, out -> out.write(text));
        storage.move(draft, target);
        require(
            storage.isFile(target) && read(storage, target).equals(text),
            "a file that was moved is not in its place");
      }
      require(storage.list(parent).equals(List.of("file")), "a new file is not listed");
      storage.delete(target);
      require(storage.list(parent).isEmpty(), "a deleted file is still listed");
      storage.delete(parent);
      storage.deleteTree(folder);
    } catch (RuntimeException | LinkageError e) {
      throw new IOException(e); // as a connector that lacks an operation or a class reports it
    }
  }

  /**
   * An executor's operations: it reads what the driver wrote, and writes beside that.
   *
   * @return what went wrong, in words that follow "an executor"; empty if nothing did
   */
  public static String onExecutor(URI folder, Storage.Finder files) {
    try {
      Storage storage = files.at(folder);
      if (!storage.exists(MARKER)) {
        return "does not see the file " + storage.uri(MARKER) + ", which the driver wrote";
      }
      read(storage, MARKER);
      storage.writeText(MARKER + "-" + UUID.randomUUID(), out -> out.write("trial"));
      return "";
    } catch (IOException | RuntimeException | LinkageError e) {
      return "cannot read and write in " + folder + ": " + Storage.reason(e);
    }
  }

  private static String read(Storage storage, String name) throws IOException {
    try (InputStream in = storage.open(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static void require(boolean condition, String fault) throws IOException {
    if (!condition) {
      throw new IOException(fault);
    }
  }
}
