package org.circpower.jobs.store;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local disk through Java alone, with no .crc file beside each file. Hadoop's own needs native
 * code on Windows, and elsewhere starts a chmod process for every file and directory.
 */
class PlainLocalFileSystem extends RawLocalFileSystem {
  @Override
  public String getScheme() {
    return "file";
  }

  /** Leaves permissions to the user's umask. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    File directory = pathToFile(path);
    if (!directory.isDirectory()) {
      return super.listStatus(path);
    }
    String[] names = directory.list();
    if (names == null) {
      throw new AccessDeniedException(directory.toString(), null, "no permission to list it");
    }
    List<FileStatus> entries = new ArrayList<>();
    for (String name : names) {
      try {
        // This constructor takes no colon in the name for the end of a scheme.
        entries.add(getFileStatus(new Path(path, new Path(null, null, name))));
      } catch (FileNotFoundException e) {
        // Deleted since the listing.
      }
    }
    return entries.toArray(FileStatus[]::new);
  }

  /** Replaces a file in one step. On Windows, Hadoop would copy over it. */
  @Override
  public boolean rename(Path from, Path to) throws IOException {
    File target = pathToFile(to);
    if (!target.isFile()) {
      return super.rename(from, to);
    }
    Files.move(pathToFile(from).toPath(), target.toPath(), StandardCopyOption.ATOMIC_MOVE);
    return true;
  }
}
