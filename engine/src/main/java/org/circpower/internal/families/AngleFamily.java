package org.circpower.internal.families;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.BadInputException;

/**
 * A family of distributions of one angle, which a model can draw from and a search can fit. Its
 * values are in the order of {@link #parameters}.
 */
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
            Stream.of(Family.values()),
            Stream.of(new EqualModes(EqualModes.USUAL), new WrappedSkewNormal()))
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

  /** Those that a search estimates. The first is the centre, {@code mu}; the second, the spread. */
  List<FreeParameter> parameters(Role role);

  /** Those, and any {@link #constants}. */
  default List<Parameter> columns(Role role) {
    return parameters(role).stream().map(FreeParameter::parameter).toList();
  }

  Transform transform(Role role, Cell cell);

  /** The population's mean resultant length. */
  double resultantLength(Role role, Cell cell);

  /** Refuses values that the parameters' ranges allow, with a message for the user. */
  default void validate(Role role, Cell cell) {}

  /** About the centre. */
  Deviation deviation(double[] values);

  /** Where searches for a fit to these angles begin. */
  List<double[]> starts(UnitVectors angles);

  /** More starts, which a fit of one angle can afford and a circula cannot. */
  default List<double[]> furtherStarts(UnitVectors angles) {
    return List.of();
  }

  /**
   * The values by which a fit names this distribution: no concentration is negative.
   *
   * @param labelled the direction nearest which the first of several modes is, or NaN
   */
  default double[] canonical(double[] values, double labelled) {
    return values[1] < 0 ? new double[] {values[0] + Math.PI, -values[1]} : values;
  }

  /** Whether a mode only follows a few of the n angles, or one value of their rounding. */
  default boolean isSpurious(double[] values, int n, double step) {
    return false;
  }

  /** Whether the intervals of a fit of one angle hold their level near these estimates. */
  default boolean hasIntervals(double[] values) {
    return true;
  }

  /**
   * A family with a whole-number parameter has a form for each of its values. These are the ones to
   * try on angles that are rounded to this step, given what is known.
   */
  default List<AngleFamily> forms(Cell known, double step) {
    return List.of(this);
  }

  /** The whole numbers of this form, by name. */
  default Map<String, Number> constants() {
    return Map.of();
  }

  /** Sentences that explain a fit of this form, each after a space. */
  default String remarks(boolean isChosen) {
    return "";
  }
}
