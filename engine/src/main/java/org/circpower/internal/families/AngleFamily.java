package org.circpower.internal.families;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.BadInputException;

/** A family of distributions of one angle that a model can draw from. */
public interface AngleFamily {
  /** Makes angles from uniform numbers, for one thread. */
  @FunctionalInterface
  interface Transform {
    /**
     * Replaces the first so many uniform numbers of a {@linkplain Columns padded column} by
     * deviations from the centre. It may use a second uniform number for each, and leaves those be.
     */
    void toDeviations(double[] uniforms, double[] further, int count);
  }

  /** Every family by its name. The first is the default. */
  static List<AngleFamily> all() {
    return Stream.<AngleFamily>concat(
            Stream.of(Family.values()), Stream.of(new EqualModes(), new WrappedSkewNormal()))
        .toList();
  }

  static <T extends AngleFamily> T named(String option, String id, List<T> families) {
    List<String> ids = families.stream().map(AngleFamily::id).toList();
    if (!ids.contains(id)) {
      throw new BadInputException(
          "%s must be one of %s, but is '%s'".formatted(option, String.join(", ", ids), id));
    }
    return families.get(ids.indexOf(id));
  }

  /** The names, as the end of a sentence. */
  static String inWords() {
    return "one of " + all().stream().map(AngleFamily::id).collect(Collectors.joining(", "));
  }

  String id();

  /** How a sentence names it, before the word "distribution". */
  String title();

  /** The first is the centre, {@code mu}. */
  List<Parameter> columns(Role role);

  Transform transform(Role role, Cell cell);

  /** The population's mean resultant length. */
  double resultantLength(Role role, Cell cell);

  /** Refuses values that the parameters' ranges allow, with a message for the user. */
  default void validate(Role role, Cell cell) {}
}
