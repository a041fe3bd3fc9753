package org.circpower.internal.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Setting;

/** A language in which a script may be written, and how its interpreter is started. */
public enum ScriptLanguage {
  R("R", "R", "Rscript", Setting.RSCRIPT),
  PYTHON("Python", "py", "python3", Setting.PYTHON);

  /** The files of the interpreter's side. In variables, they need no disk and no quoting. */
  private static final Map<String, String> PARTS =
      Map.of(
          "CIRCPOWER_CODE", "interpreter",
          "CIRCPOWER_HELPERS", "circpower_helpers",
          "CIRCPOWER_SEEDS", "circpower_seeds");

  private static final String R_START =
      "eval(parse(text=Sys.getenv('CIRCPOWER_CODE')),new.env(parent=baseenv()))";

  /** Takes the working directory off the import path, and makes modules of two of the parts. */
  private static final String PYTHON_START =
      "import os, sys; sys.path[:] = filter(None, sys.path);"
          + " [exec(os.environ.pop(name.upper()), vars(sys.modules.setdefault(name, type(sys)(name))))"
          + " for name in ('circpower_helpers', 'circpower_seeds')];"
          + " exec(os.environ.pop('CIRCPOWER_CODE'))";

  private final String title;
  private final String extension;
  private final String usualCommand;
  private final Setting option;

  ScriptLanguage(String title, String extension, String usualCommand, Setting option) {
    this.title = title;
    this.extension = extension;
    this.usualCommand = usualCommand;
    this.option = option;
  }

  static ScriptLanguage of(Path script) {
    String name = script.toString().toLowerCase(Locale.ROOT);
    for (ScriptLanguage language : values()) {
      if (name.endsWith("." + language.extension.toLowerCase(Locale.ROOT))) {
        return language;
      }
    }
    throw new BadInputException("the name of the script " + script + " must end in .R or .py");
  }

  /** Its key among a manifest's versions. */
  public String key() {
    return title.toLowerCase(Locale.ROOT);
  }

  String usualCommand() {
    return usualCommand;
  }

  /** The option that names another interpreter. */
  Setting option() {
    return option;
  }

  /** The line of a script that gives a function's attribute a text. */
  String attribute(String function, String key, String text) {
    return (this == R ? "attr(%s, \"%s\") <- \"%s\"" : "%s.%s = \"%s\"")
        .formatted(function, key, text);
  }

  List<String> commandLine(String command) {
    return List.of(command, this == R ? "-e" : "-c", this == R ? R_START : PYTHON_START);
  }

  /** The variables that hold the code which answers requests. */
  Map<String, String> interpreterSide() {
    return PARTS.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, part -> resource(part.getValue())));
  }

  private String resource(String name) {
    try (InputStream code = ScriptLanguage.class.getResourceAsStream(name + "." + extension)) {
      return new String(Objects.requireNonNull(code).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return title;
  }
}
