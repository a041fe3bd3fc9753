package org.circpower.jobs.cli;

import java.io.PrintWriter;
import java.util.List;
import org.circpower.internal.language.Node;
import org.circpower.jobs.protocol.Exchange;
import org.circpower.jobs.studyfile.StudyFile;
import org.circpower.study.Scripts;
import org.circpower.study.Study;

/**
 * The keys of a study, from a file, from standard input or from a client's request.
 *
 * @param file empty if they come from no file
 */
record StudySource(String file, Node keys, PrintWriter err) {
  private static final String NO_FILE = "-";

  static StudySource of(String argument, PrintWriter err) {
    if (!argument.equals(NO_FILE)) {
      return new StudySource(argument, StudyFile.keys(argument, new CommandLineHadoop()), err);
    }
    Node keys =
        Exchange.behind(err)
            .map(exchange -> exchange.request().study().orElse(new Node.Word("", "")))
            .orElseGet(() -> StudyFile.keys(System.in, "standard input"));
    return new StudySource("", keys, err);
  }

  Study read(List<String> overrides, Scripts scripts) {
    return StudyFile.build(file, keys, overrides, scripts, err::println);
  }
}
