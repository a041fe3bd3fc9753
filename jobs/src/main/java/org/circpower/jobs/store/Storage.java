package org.circpower.jobs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FsConstants;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.circpower.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** Files under one directory of a Hadoop file system, named by relative paths. */
public final class Storage {
  /** Set by the launcher: a path without a scheme is local, whatever HADOOP_CONF_DIR says. */
  private static final String LOCAL_BY_DEFAULT = "circpower.localByDefault";

  private static final int DELETE_ATTEMPTS = 3;

  /** Writes the contents of a file. */
  @FunctionalInterface
  interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private final String shown;
  private final FileSystem fileSystem;
  private final Path root;
  private boolean contextSought;
  private @Nullable FileContext context;

  Storage(String shown, FileSystem fileSystem, Path root) {
    this.shown = shown;
    this.fileSystem = fileSystem;
    this.root = fileSystem.makeQualified(root);
  }

  static Storage at(String directory, Configuration configuration) {
    try {
      // Hadoop would take whatever comes before a colon, as in run-12:30, for a scheme.
      boolean hasScheme = directory.matches("(?s)[A-Za-z][\\w+.-]*:/.*");
      Path root =
          hasScheme || directory.isEmpty() ? new Path(directory) : new Path(null, null, directory);
      return new Storage(directory, fileSystem(root, configuration), root);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException("cannot use '" + directory + "' as a directory: " + reason(e), e);
    }
  }

  public static boolean hasScheme(String path) {
    return path.matches("(?s)[A-Za-z][\\w+.-]+:/.*");
  }

  /** At a path that {@link #path} gave. */
  static Storage at(Path root, Configuration configuration) throws IOException {
    return new Storage(root.toString(), fileSystem(root, configuration), root);
  }

  private static FileSystem fileSystem(Path root, Configuration configuration) throws IOException {
    URI uri = root.toUri().getScheme() == null ? defaultUri(configuration) : root.toUri();
    if (!"file".equals(uri.getScheme())) {
      return root.getFileSystem(configuration);
    }
    FileSystem local = new PlainLocalFileSystem();
    local.initialize(uri, configuration);
    return local;
  }

  private static URI defaultUri(Configuration configuration) {
    return configuration.getBoolean(LOCAL_BY_DEFAULT, false)
        ? FsConstants.LOCAL_FS_URI
        : FileSystem.getDefaultUri(configuration);
  }

  Path path(String name) {
    return name.isEmpty() ? root : new Path(root, name);
  }

  /** The file as the operating system knows it, unless the storage is remote. */
  Optional<File> localFile(String name) {
    return fileSystem instanceof PlainLocalFileSystem local
        ? Optional.of(local.pathToFile(path(name)))
        : Optional.empty();
  }

  boolean exists(String name) throws IOException {
    return fileSystem.exists(path(name));
  }

  boolean isFile(String name) throws IOException {
    return exists(name) && fileSystem.getFileStatus(path(name)).isFile();
  }

  Instant modified(String name) throws IOException {
    return Instant.ofEpochMilli(fileSystem.getFileStatus(path(name)).getModificationTime());
  }

  /** The sorted names in a directory; none if it does not exist. */
  List<String> list(String directory) throws IOException {
    try {
      return Stream.of(fileSystem.listStatus(path(directory)))
          .map(status -> status.getPath().getName())
          .sorted()
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  FSDataInputStream open(String name) throws IOException {
    return fileSystem.open(path(name));
  }

  Optional<Manifest> manifest(String name) throws IOException {
    if (!isFile(name)) {
      return Optional.empty();
    }
    try (InputStream in = open(name)) {
      return Manifest.parse(new String(in.readAllBytes(), UTF_8), shown);
    }
  }

  /** Returns when the bytes are as safe from a crash as this file system can make them. */
  void write(String name, Content<? super FSDataOutputStream> content) throws IOException {
    try (FSDataOutputStream out = fileSystem.create(path(name), true)) {
      content.writeTo(out);
      if (out.hasCapability(StreamCapabilities.HSYNC)) {
        out.hsync();
      }
    } catch (FSError e) {
      throw new IOException(reason(e), e); // how the local file system reports a full disk
    }
  }

  void writeText(String name, Content<Writer> content) throws IOException {
    write(
        name,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          content.writeTo(text);
          text.flush();
        });
  }

  /** Moves one file, over any that is there. Object stores have no such thing for directories. */
  void move(String from, String to) throws IOException {
    makeDirectory(path(to).getParent());
    boolean blocked = localFile(to).isEmpty() && exists(to); // a local rename replaces its target
    if (blocked) {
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

  void makeDirectory(String name) throws IOException {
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
  void delete(String name) throws IOException {
    for (int attempt = 1; !fileSystem.delete(path(name), false) && exists(name); attempt++) {
      if (attempt == DELETE_ATTEMPTS) {
        throw new IOException("cannot delete " + name);
      }
    }
  }

  void deleteTree(String name) throws IOException {
    fileSystem.delete(path(name), true);
  }

  UncheckedIOException failure(String action, IOException cause) {
    return new UncheckedIOException("cannot " + action + " " + shown + ": " + reason(cause), cause);
  }

  static String reason(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return String.valueOf(cause.getMessage()).lines().findFirst().orElse(cause.toString());
  }

  @Override
  public String toString() {
    return shown;
  }
}
