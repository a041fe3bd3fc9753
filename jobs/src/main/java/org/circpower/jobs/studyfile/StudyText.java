package org.circpower.jobs.studyfile;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.circpower.internal.language.StudyKeys;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.text.TextDecoder;

/** Fetches a study file: from the local disk, or through Hadoop when its path has a scheme. */
final class StudyText {

  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/");

  private StudyText() {}

  static String read(String path, Supplier<Configuration> hadoop) {
    return decode(bytes(path, hadoop), path);
  }

  static String read(InputStream in, String name) {
    try {
      return decode(in.readNBytes(MAX_BYTES + 1), name);
    } catch (IOException e) {
      throw new BadInputException(name + ": cannot read it: " + e.getMessage(), e);
    }
  }

  private static String decode(byte[] bytes, String path) {
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(path + ": too large for a study file; the limit is 1 MB");
    }
    String text = TextDecoder.decode(bytes);
    // A legacy code page is a guess, so its letters are marked as unknown, not shown as others.
    boolean unicode = TextDecoder.detect(bytes, true).name().startsWith("UTF");
    return unicode ? text : text.replaceAll("[^\\p{ASCII}°\\h]", StudyKeys.UNKNOWN_LETTER);
  }

  private static byte[] bytes(String path, Supplier<Configuration> hadoop) {
    try (InputStream in =
        SCHEME.matcher(path).lookingAt()
            ? Remote.open(path, hadoop)
            : Files.newInputStream(Path.of(path))) {
      return in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw new BadInputException(path + ": there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(path + ": no permission to read it", e);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(path + ": cannot read it: " + e.getMessage(), e);
    }
  }

  /** A class of its own, so that a local file loads nothing of Hadoop. */
  private static final class Remote {
    static InputStream open(String location, Supplier<Configuration> hadoop) throws IOException {
      org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(location);
      return path.getFileSystem(hadoop.get()).open(path);
    }
  }
}
