package org.circpower.internal.text;

import java.io.Serializable;
import java.util.Optional;

/**
 * A setting that would help, in words that belong to no one way of calling the engine.
 *
 * @param value empty if the user must choose it
 * @param sentence has a {@code %s} where the setting is named
 */
public record Remedy(Setting setting, String value, String sentence) implements Serializable {
  /** The sentence, with the setting as its caller spells it. */
  public String naming(String spelled) {
    return sentence.replace("%s", spelled);
  }

  /** In the words of the Java library, or empty if that has no such setting. */
  public Optional<String> forLibrary() {
    String spelled =
        switch (setting) {
          case ROWS -> "asTimeSeries(" + value.equals("series") + ")";
          case ROUNDING -> "withRounding";
          case RESAMPLES -> "withResamples";
          case MODEL -> "the model " + value;
          case METHOD -> "the estimator " + value;
          case LAMBDA -> "lambda = " + value;
          case SCRIPTS -> "the study's Scripts";
          case JARS -> "the class path";
          case RSCRIPT -> "Scripts.rscript";
          case PYTHON -> "Scripts.python";
          case SCRIPT_TIMEOUT -> "Scripts.timeout";
          case HEAP -> "java's -Xmx" + value;
          case WITHIN, BETWEEN, TEST -> "";
        };
    return spelled.isEmpty() ? Optional.empty() : Optional.of(naming(spelled));
  }
}
