package org.circpower.jobs.store;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.circpower.jobs.spark.HadoopStorage;

/**
 * A local folder behind gs://, with two habits of Google's connector: it renames nothing over a
 * file, and answers false when a deletion fails.
 */
final class BucketFileSystem extends RawLocalFileSystem {
  /** So many of the next deletions fail. */
  int failingDeletions;

  /** Whether a deletion that fails has taken effect, as when only its reply was lost. */
  boolean failuresDelete;

  /** The name of an operation that throws an unchecked exception. */
  String lacking = "";

  /** Only fs.gs.impl is set, so Hadoop's default for the second interface stays. */
  static Configuration configuration() {
    Configuration configuration = new Configuration();
    configuration.setClass("fs.gs.impl", BucketFileSystem.class, FileSystem.class);
    configuration.setBoolean("fs.gs.impl.disable.cache", true);
    return configuration;
  }

  static Path path(java.nio.file.Path directory) {
    return new Path("gs", "bucket", directory.toUri().getPath());
  }

  Storage at(java.nio.file.Path directory) throws IOException {
    initialize(getUri(), configuration());
    return new HadoopStorage("the bucket", this, path(directory));
  }

  @Override
  public URI getUri() {
    return URI.create("gs://bucket/");
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    use("rename");
    return !exists(to) && super.rename(from, to);
  }

  @Override
  public FSDataInputStream open(Path path, int buffer) throws IOException {
    use("open");
    return super.open(path, buffer);
  }

  @Override
  public synchronized boolean delete(Path path, boolean recursive) throws IOException {
    if (failingDeletions == 0) {
      return super.delete(path, recursive);
    }
    failingDeletions--;
    if (failuresDelete) {
      super.delete(path, recursive);
    }
    return false;
  }

  private void use(String operation) {
    if (operation.equals(lacking)) {
      throw new UnsupportedOperationException("no " + operation);
    }
  }
}
