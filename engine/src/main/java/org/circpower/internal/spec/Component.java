package org.circpower.internal.spec;

import java.util.Map;

/** Something that a study names: a model, a test or an estimator. */
public interface Component {
  /**
   * The {@linkplain ComponentName name} in study files and tables, with any options that are set.
   */
  String id();

  /** One line for {@code circpower list}. */
  String description();

  /** For each option of its name, what it means and which values it takes. */
  default Map<String, String> optionsInWords() {
    return Map.of();
  }

  default ReadableName readableName() {
    return ReadableName.ofId(id());
  }

  /** Changes whenever this definition's numbers may, so that old checkpoints are not mixed in. */
  default String version() {
    return "1";
  }

  /**
   * Refuses a cell for a reason that the parameters' own ranges cannot give.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  default void validate(Cell cell) {}

  /** Rough nanoseconds per replicate on one core. It sizes tasks and never affects a result. */
  double cost(Cell cell);
}
