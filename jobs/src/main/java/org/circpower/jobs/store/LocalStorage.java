package org.circpower.jobs.store;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.text.BadInputException;

/**
 * The local disk through Java alone. It uses streams and no channels, which an interrupt would
 * close before the finished work is saved.
 */
public class LocalStorage extends Storage {
  private final Path root;

  public LocalStorage(String shown, Path root) {
    super(shown);
    this.root = root.toAbsolutePath().normalize();
  }

  /** A path as a user gives it. */
  public static Storage at(String directory) {
    if (hasScheme(directory)) {
      throw new BadInputException(directory + " has a scheme, and only Spark's jars can open that");
    }
    try {
      if (directory.isEmpty()) {
        throw new IllegalArgumentException("it is an empty string");
      }
      return new LocalStorage(directory, Path.of(directory));
    } catch (IllegalArgumentException e) {
      throw unusable(directory, e);
    }
  }

  public static Storage at(URI root) {
    return new LocalStorage(root.toString(), new File(root.getPath()).toPath());
  }

  private File file(String name) {
    return root.resolve(name).toFile();
  }

  @Override
  public URI uri(String name) {
    return file(name).toURI();
  }

  @Override
  protected Optional<File> localFile(String name) {
    return Optional.of(file(name));
  }

  @Override
  protected boolean exists(String name) {
    return file(name).exists();
  }

  @Override
  protected boolean isFile(String name) {
    return file(name).isFile();
  }

  @Override
  protected Instant modified(String name) throws IOException {
    return Files.getLastModifiedTime(root.resolve(name)).toInstant();
  }

  @Override
  protected List<String> list(String directory) throws IOException {
    if (!file(directory).isDirectory()) {
      return List.of();
    }
    String[] names = file(directory).list();
    if (names == null) {
      throw new IOException(file(directory) + ": no permission to list it");
    }
    return Stream.of(names).sorted().toList();
  }

  @Override
  protected InputStream open(String name, long start) throws IOException {
    InputStream in = new FileInputStream(file(name));
    in.skipNBytes(start);
    return in;
  }

  @Override
  public void write(String name, Content<OutputStream> content) throws IOException {
    makeParent(name);
    try (FileOutputStream file = new FileOutputStream(file(name))) {
      OutputStream out = new BufferedOutputStream(file);
      content.writeTo(out);
      out.flush();
      file.getFD().sync();
    }
  }

  @Override
  protected void move(String from, String to) throws IOException {
    makeParent(to);
    Files.move(root.resolve(from), root.resolve(to), StandardCopyOption.ATOMIC_MOVE);
  }

  private void makeParent(String name) throws IOException {
    makeDirectory(name.substring(0, Math.max(0, name.lastIndexOf('/'))));
  }

  @Override
  protected void makeDirectory(String name) throws IOException {
    File directory = file(name);
    // Another thread may be making a parent at the same time, so there is a second try.
    boolean isMade = directory.mkdirs() || directory.isDirectory();
    if (!isMade && !directory.mkdirs() && !directory.isDirectory()) {
      throw new IOException("cannot create " + directory);
    }
  }

  @Override
  protected void delete(String name) throws IOException {
    if (!file(name).delete() && exists(name)) {
      throw new IOException("cannot delete " + name);
    }
  }

  /** Follows no link, and leaves what cannot be deleted. */
  @Override
  protected void deleteTree(String name) throws IOException {
    if (Files.isDirectory(root.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      for (String child : list(name)) {
        deleteTree(name + "/" + child);
      }
    }
    boolean unused = file(name).delete();
  }
}
