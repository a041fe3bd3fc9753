package org.circpower.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a user should know about a result, and what she can do about it. */
public record Warning(Text text, Optional<Remedy> remedy) {
  /** A warning that says this, or none if the text is empty. */
  public static List<Warning> of(Text text) {
    return text.isEmpty() ? List.of() : List.of(new Warning(text, Optional.empty()));
  }

  /** Like {@link #of(Text)}, with advice. */
  public static List<Warning> of(Text text, Remedy remedy) {
    return text.isEmpty() ? List.of() : List.of(new Warning(text, Optional.of(remedy)));
  }

  /** With its remedy as a caller words it, unless that gives none. */
  public Text worded(Function<Remedy, Optional<String>> wording) {
    return remedy.flatMap(wording).map(advice -> Text.of(text, " ", advice)).orElse(text);
  }

  /** In the words of the Java library. */
  @Override
  public String toString() {
    return worded(Remedy::forLibrary).toString();
  }
}
