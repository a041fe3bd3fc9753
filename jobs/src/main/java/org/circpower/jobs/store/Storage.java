package org.circpower.jobs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.circpower.internal.text.BadInputException;

/** Files under one directory, named by relative paths. The empty name is the directory itself. */
public abstract class Storage {
  /** Writes the contents of a file. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  /** Opens the place that {@link #uri} named, perhaps in another process. */
  @FunctionalInterface
  public interface Finder {
    Storage at(URI root) throws IOException;
  }

  private final String shown;

  protected Storage(String shown) {
    this.shown = shown;
  }

  /** Neither run-12:30 nor C:/results has one. */
  public static boolean hasScheme(String path) {
    return path.matches("(?s)[A-Za-z][\\w+.-]+:/.*");
  }

  protected static BadInputException unusable(String directory, Exception cause) {
    return new BadInputException(
        "cannot use '" + directory + "' as a directory: " + reason(cause), cause);
  }

  public abstract URI uri(String name);

  /** The file as the operating system knows it, unless the storage is remote. */
  protected abstract Optional<File> localFile(String name);

  protected abstract boolean exists(String name) throws IOException;

  protected abstract boolean isFile(String name) throws IOException;

  protected abstract Instant modified(String name) throws IOException;

  /** The sorted names in a directory; none if it does not exist. */
  protected abstract List<String> list(String directory) throws IOException;

  /** Reads from the byte at {@code start}. A missing file gives a FileNotFoundException. */
  protected abstract InputStream open(String name, long start) throws IOException;

  /**
   * Makes any missing parents, and returns when the bytes are as safe from a crash as this file
   * system can make them.
   */
  public abstract void write(String name, Content<OutputStream> content) throws IOException;

  /** Moves one file, over any that is there. Object stores have no such thing for directories. */
  protected abstract void move(String from, String to) throws IOException;

  protected abstract void makeDirectory(String name) throws IOException;

  /** Deletes a file or an empty directory, if it is there. */
  protected abstract void delete(String name) throws IOException;

  protected abstract void deleteTree(String name) throws IOException;

  /** Whether a failure to read means that the file system found the bytes damaged. */
  protected boolean isDamage(IOException failure) {
    return false;
  }

  final InputStream open(String name) throws IOException {
    return open(name, 0);
  }

  final Optional<Manifest> manifest(String name) throws IOException {
    if (!isFile(name)) {
      return Optional.empty();
    }
    try (InputStream in = open(name)) {
      return Manifest.parse(new String(in.readAllBytes(), UTF_8), shown);
    }
  }

  final void writeText(String name, Content<Writer> content) throws IOException {
    write(
        name,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          content.writeTo(text);
          text.flush();
        });
  }

  final UncheckedIOException failure(String action, IOException cause) {
    return new UncheckedIOException("cannot " + action + " " + shown + ": " + reason(cause), cause);
  }

  protected static String reason(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return String.valueOf(cause.getMessage()).lines().findFirst().orElse(cause.toString());
  }

  @Override
  public final String toString() {
    return shown;
  }
}
