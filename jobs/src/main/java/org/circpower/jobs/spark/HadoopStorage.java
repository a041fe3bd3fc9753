package org.circpower.jobs.spark;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.Storage;
import org.jspecify.annotations.Nullable;

/**
 * A directory of one of Hadoop's file systems, other than the local disk. Hadoop's own class for
 * that needs native code on Windows, and elsewhere starts a chmod process for every file.
 */
public final class HadoopStorage extends Storage {
  /** Set by the launcher: a path without a scheme is local, whatever HADOOP_CONF_DIR says. */
  private static final String LOCAL_BY_DEFAULT = "circpower.localByDefault";

  private static final String LOCAL = "file";
  private static final int DELETE_ATTEMPTS = 3;

  private final FileSystem fileSystem;
  private final Path root;
  private boolean contextSought;
  private @Nullable FileContext context;

  public HadoopStorage(String shown, FileSystem fileSystem, Path root) {
    super(shown);
    this.fileSystem = fileSystem;
    this.root = fileSystem.makeQualified(root);
  }

  /** A path as a user gives it, which may be on the local disk. */
  public static Storage at(String directory, Configuration configuration) {
    if (!hasScheme(directory) && isLocalByDefault(configuration)) {
      return LocalStorage.at(directory);
    }
    try {
      // Hadoop would take whatever comes before a colon, as in run-12:30, for a scheme.
      boolean asItIs = hasScheme(directory) || directory.isEmpty();
      return at(
          directory, asItIs ? new Path(directory) : new Path(null, null, directory), configuration);
    } catch (IOException | RuntimeException e) {
      throw unusable(directory, e);
    }
  }

  public static Finder finder(Configuration configuration) {
    return root -> at(root.toString(), new Path(root), configuration);
  }

  private static Storage at(String shown, Path root, Configuration configuration)
      throws IOException {
    URI uri = root.toUri();
    if (!LOCAL.equals(uri.getScheme())) {
      return new HadoopStorage(shown, root.getFileSystem(configuration), root);
    }
    if (uri.getAuthority() != null) {
      throw new IOException("a local path starts with file:///, with three slashes");
    }
    return new LocalStorage(shown, new File(uri.getPath()).toPath());
  }

  private static boolean isLocalByDefault(Configuration configuration) {
    return configuration.getBoolean(LOCAL_BY_DEFAULT, false)
        || LOCAL.equals(FileSystem.getDefaultUri(configuration).getScheme());
  }

  private Path path(String name) {
    return name.isEmpty() ? root : new Path(root, name);
  }

  @Override
  public URI uri(String name) {
    return path(name).toUri();
  }

  @Override
  protected Optional<File> localFile(String name) {
    return Optional.empty();
  }

  @Override
  protected boolean exists(String name) throws IOException {
    return fileSystem.exists(path(name));
  }

  @Override
  protected boolean isFile(String name) throws IOException {
    return exists(name) && fileSystem.getFileStatus(path(name)).isFile();
  }

  @Override
  protected Instant modified(String name) throws IOException {
    return Instant.ofEpochMilli(fileSystem.getFileStatus(path(name)).getModificationTime());
  }

  @Override
  protected List<String> list(String directory) throws IOException {
    try {
      return Stream.of(fileSystem.listStatus(path(directory)))
          .map(status -> status.getPath().getName())
          .sorted()
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  @Override
  protected InputStream open(String name, long start) throws IOException {
    FSDataInputStream in = fileSystem.open(path(name));
    if (start > 0) {
      in.seek(start);
    }
    return in;
  }

  @Override
  protected boolean isDamage(IOException failure) {
    return failure instanceof ChecksumException;
  }

  @Override
  public void write(String name, Content<OutputStream> content) throws IOException {
    try (FSDataOutputStream out = fileSystem.create(path(name), true)) {
      content.writeTo(out);
      if (out.hasCapability(StreamCapabilities.HSYNC)) {
        out.hsync();
      }
    } catch (FSError e) {
      throw new IOException(reason(e), e); // how a file system on a local disk says that it is full
    }
  }

  @Override
  protected void move(String from, String to) throws IOException {
    makeDirectory(path(to).getParent());
    if (exists(to)) {
      replace(from, to);
    } else {
      rename(from, to);
    }
  }

  /** In one step where the file system can, as HDFS can, so that a reader always finds a file. */
  private void replace(String from, String to) throws IOException {
    FileContext atomic = context();
    if (atomic == null) {
      delete(to);
      rename(from, to);
    } else {
      atomic.rename(path(from), path(to), Options.Rename.OVERWRITE);
    }
  }

  /**
   * Null if the connector lacks Hadoop's second interface. Hadoop's defaults may name a class for
   * it that is not installed, as they do for gs://, and that is an unchecked exception.
   */
  private synchronized @Nullable FileContext context() {
    if (!contextSought) {
      contextSought = true;
      try {
        context = FileContext.getFileContext(root.toUri(), fileSystem.getConf());
      } catch (UnsupportedFileSystemException | RuntimeException | LinkageError e) {
        context = null;
      }
    }
    return context;
  }

  private void rename(String from, String to) throws IOException {
    if (!fileSystem.rename(path(from), path(to))) {
      throw new IOException("cannot move " + from + " to " + to);
    }
  }

  @Override
  protected void makeDirectory(String name) throws IOException {
    makeDirectory(path(name));
  }

  private void makeDirectory(Path directory) throws IOException {
    if (!fileSystem.mkdirs(directory)) {
      throw new IOException("cannot create " + directory.toUri().getPath());
    }
  }

  /**
   * Deletes a file or an empty directory, if it is there. Hadoop answers false if it was not, and
   * Google's connector also after an I/O error.
   */
  @Override
  protected void delete(String name) throws IOException {
    for (int attempt = 1; !fileSystem.delete(path(name), false) && exists(name); attempt++) {
      if (attempt == DELETE_ATTEMPTS) {
        throw new IOException("cannot delete " + name);
      }
    }
  }

  @Override
  protected void deleteTree(String name) throws IOException {
    fileSystem.delete(path(name), true);
  }
}
