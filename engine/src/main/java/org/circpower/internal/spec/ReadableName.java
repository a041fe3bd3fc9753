package org.circpower.internal.spec;

import java.util.StringJoiner;

/**
 * What a report calls a test or an estimator. Both parts are plain text, in which words such as
 * {@code mu12} are printed as symbols.
 *
 * @param name short enough to head a column
 * @param told what it takes as given, as in "q known"; may be empty
 */
public record ReadableName(String name, String told) {
  /** The name in the id, with the id's options as what it takes as given. */
  public static ReadableName ofId(String id) {
    ComponentName parsed = ComponentName.parse(id);
    StringJoiner options = new StringJoiner(", ");
    parsed.options().forEach((option, value) -> options.add(option + " = " + value));
    return new ReadableName(parsed.id(), options.toString());
  }
}
