package org.circpower.jobs.data.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circpower.jobs.data.rows.DataRow;

/** Finds a header among comments, where NumPy, simulation packages and many loggers write it. */
final class CommentedNames {
  /** "#! FIELDS time phi psi" or "# Columns: a, b". */
  private static final Pattern LABELLED =
      Pattern.compile("[#!\\s]+(?:FIELDS\\s|(?i:fields|columns|names|variables)\\s*[:=])(.*)");

  /** {@code @ s0 legend "phi"} names the first series, which follows the column of times. */
  private static final Pattern LEGEND =
      Pattern.compile("@\\s*s(\\d{1,4})\\s+legend\\s+\"?(.*?)\"?\\s*");

  private CommentedNames() {}

  /**
   * The comments that could be a header, without their comment marks. If one is labelled as the
   * list of columns, it is the only one returned.
   */
  static List<DataRow> among(List<DataRow> rows, int width) {
    List<DataRow> comments = rows.stream().filter(DataRow::isComment).toList();
    return labelled(comments, width)
        .or(() -> legends(comments, width))
        .map(List::of)
        .orElseGet(
            () ->
                comments.stream()
                    .filter(comment -> comment.field(0).startsWith("#"))
                    .map(comment -> unmarked(comment, width))
                    .toList());
  }

  private static Optional<DataRow> labelled(List<DataRow> comments, int width) {
    for (DataRow comment : comments) {
      Matcher list = LABELLED.matcher(String.join("\t", comment.fields()));
      if (list.matches()) {
        for (String separator : List.of("[,;]? *\t", " *[,;] *", "\\s+")) {
          List<String> names = List.of(list.group(1).strip().split(separator, -1));
          if (names.size() == width) {
            return Optional.of(new DataRow(comment.line(), names));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<DataRow> legends(List<DataRow> comments, int width) {
    List<String> names = new ArrayList<>(Collections.nCopies(width, ""));
    int line = 0;
    for (DataRow comment : comments) {
      Matcher legend = LEGEND.matcher(String.join(" ", comment.fields()));
      int column = legend.matches() ? Integer.parseInt(legend.group(1)) + 1 : width;
      if (column < width) {
        names.set(column, legend.group(2));
        line = comment.line();
      }
    }
    return line == 0 ? Optional.empty() : Optional.of(new DataRow(line, names));
  }

  private static DataRow unmarked(DataRow comment, int width) {
    List<String> fields = new ArrayList<>(comment.fields());
    fields.set(0, fields.get(0).replaceFirst("#+", "").strip());
    if (fields.get(0).isEmpty() && fields.size() > width) {
      fields.remove(0);
    }
    return new DataRow(comment.line(), fields);
  }
}
