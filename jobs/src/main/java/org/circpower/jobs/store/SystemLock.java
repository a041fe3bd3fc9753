package org.circpower.jobs.store;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The operating system's lock on a local file, which ends with the process. */
final class SystemLock implements DirectoryLock {
  /** Closing any handle of a file drops this process's lock, so a held file is not opened again. */
  private static final Set<File> HELD = new HashSet<>();

  private final File file;
  private final RandomAccessFile handle;

  private SystemLock(File file, RandomAccessFile handle) {
    this.file = file;
    this.handle = handle;
  }

  /** Some network file systems have no locks. */
  static synchronized boolean isSupported(File file) throws IOException {
    if (HELD.contains(file.getCanonicalFile())) {
      return true;
    }
    try (RandomAccessFile probe = new RandomAccessFile(file, "rw")) {
      try {
        probe.getChannel().tryLock(1, 1, true);
        return true;
      } catch (IOException e) {
        return false;
      }
    }
  }

  static synchronized Optional<DirectoryLock> tryAcquire(File named) throws IOException {
    File file = named.getCanonicalFile();
    if (HELD.contains(file)) {
      return Optional.empty();
    }
    RandomAccessFile handle = new RandomAccessFile(file, "rw");
    if (handle.getChannel().tryLock(0, 1, false) == null) {
      handle.close();
      return Optional.empty();
    }
    HELD.add(file);
    return Optional.of(new SystemLock(file, handle));
  }

  @Override
  public void check() throws IOException {
    if (!file.exists()) {
      throw new IOException("its lock file was removed while this command ran");
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (SystemLock.class) {
      HELD.remove(file);
      handle.close();
    }
  }
}
