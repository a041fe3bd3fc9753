package org.circpower.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a user should know about a result, and what she can do about it. */
public record Warning(Topic topic, Text text, Optional<Remedy> remedy) {
  /** What a warning is about. */
  public enum Topic {
    /** How the rows depend on each other. */
    ROWS,
    TIES,
    /** How small a p-value the resamples allow. */
    RESOLUTION,
    /** A statistic that is undefined, unbounded or unstable on these data. */
    STATISTIC,
    /** A user's test that failed on some resamples. */
    FAILURES,
    /** Tests that were not run. */
    LEFT_OUT,
    /** A model that does not fit, or whose estimates may mislead. */
    FIT,
    INTERVALS;

    /** A warning that says this, or none if the text is empty. */
    public List<Warning> of(Text text) {
      return text.isEmpty() ? List.of() : List.of(new Warning(this, text, Optional.empty()));
    }

    /** Like {@link #of(Text)}, with advice. */
    public List<Warning> of(Text text, Remedy remedy) {
      return text.isEmpty() ? List.of() : List.of(new Warning(this, text, Optional.of(remedy)));
    }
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
