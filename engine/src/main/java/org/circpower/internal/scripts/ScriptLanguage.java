package org.circpower.internal.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Setting;

/** A language in which a script may be written, and how its interpreter is started. */
public enum ScriptLanguage {
  R("R", "R", "Rscript", Setting.RSCRIPT),
  PYTHON("Python", "py", "python3", Setting.PYTHON);

  /** The variable that holds {@link #interpreterSide}, which so needs no file and no quoting. */
  static final String CODE_VARIABLE = "CIRCPOWER_CODE";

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
    String code = "'" + CODE_VARIABLE + "'";
    return switch (this) {
      case R ->
          List.of(
              command,
              "-e",
              "eval(parse(text=Sys.getenv(" + code + ")),new.env(parent=baseenv()))");
      case PYTHON -> List.of(command, "-c", "import os; exec(os.environ.pop(" + code + "))");
    };
  }

  /** The code that answers requests. */
  String interpreterSide() {
    try (InputStream code = ScriptLanguage.class.getResourceAsStream("interpreter." + extension)) {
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
