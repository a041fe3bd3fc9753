package org.circpower.internal.scripts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.circpower.internal.text.BadInputException;

/**
 * A script as the driver read it. Executors get this text, and never open the path.
 *
 * @param path as the user gave it
 * @param location the same from the root, for finding what lies beside it
 */
record ScriptSource(String path, String location, String name, String code)
    implements Serializable {
  static ScriptSource read(Path file) {
    if (!Files.isRegularFile(file)) {
      String fault = Files.isDirectory(file) ? " is a directory" : ": there is no such file";
      throw new BadInputException("the script " + file + fault);
    }
    try {
      String code = text(file).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
      if (code.contains("\0")) {
        throw new BadInputException("the script " + file + " is not text in UTF-8");
      }
      return new ScriptSource(
          file.toString(), file.toRealPath().toString(), String.valueOf(file.getFileName()), code);
    } catch (IOException e) {
      throw new BadInputException("cannot read the script " + file + ": " + e, e);
    }
  }

  private static String text(Path file) throws IOException {
    try {
      return Files.readString(file, UTF_8);
    } catch (CharacterCodingException e) {
      return Files.readString(file, ISO_8859_1); // as R on Windows used to save it
    }
  }
}
