package org.circpower.internal.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Text;

/**
 * Reads the data file that a model names. The engine reads no files, so the module that does offers
 * this as a {@link java.util.ServiceLoader service}.
 */
public interface PilotSource {
  /** The rows of a file, and any reasons to doubt that they are an independent sample. */
  record Contents(Observations rows, List<Text> doubts) {}

  /**
   * Reads a file.
   *
   * @param options those of the model, without the file's name
   * @throws BadInputException for a fault in the file or the options
   */
  Contents read(Path file, Map<String, String> options);
}
