package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.circpower.internal.text.Text;

/** What a command prints of a file. */
public interface Printout {
  /** Prints the findings for people, with angles in the file's own unit. */
  void print(PrintWriter out);

  /** The findings for programs, with angles in radians and null for what is not finite. */
  JsonObject toJson();

  /** Sentences about what undermines the findings, and that their conclusion does not say. */
  default List<Text> doubts() {
    return List.of();
  }

  /** Sentences about anything else that the user should know. */
  List<Text> warnings();

  /** What people read last, after the warnings. */
  default Text closing() {
    return Text.EMPTY;
  }

  /** The page and the figures of a report, by the paths that those of a study have. */
  default Map<String, String> reportFiles() {
    return Map.of();
  }
}
