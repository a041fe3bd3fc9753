package org.circpower.internal.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.numerics.Sha256;

/**
 * A hash of the files in the jar, or the directory, that a class came from. The jar's own name,
 * place and time stamps do not count, so an executor's copy and a rebuild of the same code agree.
 */
final class JarDigest {
  private static final int BYTES_SHOWN = 12;

  private static final ClassValue<String> DIGESTS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          try {
            return digest(location(type));
          } catch (IOException | URISyntaxException e) {
            throw new IllegalArgumentException(
                "cannot read the jar of the plug-in " + type.getName() + ": " + e, e);
          }
        }
      };

  private JarDigest() {}

  static String of(Class<?> type) {
    return DIGESTS.get(type);
  }

  private static Path location(Class<?> type) throws IOException, URISyntaxException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null
        || source.getLocation() == null
        || !source.getLocation().getProtocol().equals("file")) {
      throw new IOException("the class was not loaded from a local file");
    }
    return Path.of(source.getLocation().toURI());
  }

  private static String digest(Path location) throws IOException {
    if (Files.isDirectory(location)) {
      return digestTree(location);
    }
    try (FileSystem jar = FileSystems.newFileSystem(location)) {
      return digestTree(jar.getPath("/"));
    }
  }

  private static String digestTree(Path root) throws IOException {
    List<Path> files;
    try (Stream<Path> tree = Files.walk(root)) {
      files =
          tree.filter(Files::isRegularFile).sorted(Comparator.comparing(Path::toString)).toList();
    }
    MessageDigest digest = Sha256.create();
    for (Path file : files) {
      String heading = root.relativize(file) + "\0" + Files.size(file) + "\0";
      digest.update(heading.getBytes(StandardCharsets.UTF_8));
      try (InputStream content = new DigestInputStream(Files.newInputStream(file), digest)) {
        content.transferTo(OutputStream.nullOutputStream());
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES_SHOWN);
  }
}
