package org.circpower.internal.spec;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/**
 * A named value of a model: a key of a study's grid, a column of its tables, or a row of a fit.
 *
 * @param domain the values that make sense, where an estimate's interval stops
 * @param allowed those that a study accepts
 * @param defaultValue empty when a study must give the value
 * @param measuresDependence whether it is 0 under the null hypothesis
 * @param side for an angle, the variable in whose unit it is shown: 0 or 1
 * @param concentration for a mean direction, the parameter at whose 0 it has no meaning; or empty
 * @param words those that it may be, in order; empty for a number, or if any word will do
 * @param defaultWord empty for a number, or when a study must give the word
 * @param isConcentration whether it is the κ of a von Mises distribution, or of one built on that
 * @param twin the parameter that it equals under the null hypothesis, as in another group; or empty
 * @param isUniformAtZero whether it shapes a group's density, which is uniform if all such are 0
 */
public record Parameter(
    String name,
    String description,
    Kind kind,
    Range domain,
    Range allowed,
    OptionalDouble defaultValue,
    boolean measuresDependence,
    int side,
    String concentration,
    List<String> words,
    String defaultWord,
    boolean isConcentration,
    String twin,
    boolean isUniformAtZero) {

  /** The largest concentration that a study or a public class accepts. */
  public static final double MAX_CONCENTRATION = 1e6;

  /** How a value is written and stored. */
  public enum Kind {
    REAL,
    /** Radians, reduced to [0, 2π). */
    ANGLE,
    /** 1 or −1, stored as an integer. */
    SIGN,
    /** Stored as text. */
    WORD,
    /** Whichever of the two a study gives it, as for a script's argument without a default. */
    NUMBER_OR_WORD
  }

  /** A closed interval. */
  public record Range(double min, double max) {
    public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY);
  }

  public static Parameter of(String name, String description, Kind kind, Range domain) {
    return new Settings(domain).build(name, description, kind, domain);
  }

  public static Parameter real(String name, String description, Range domain) {
    return of(name, description, Kind.REAL, domain);
  }

  public static Parameter real(String name, String description, double min, double max) {
    return real(name, description, new Range(min, max));
  }

  public static Parameter concentration(String name, String description) {
    return real(name, description, Range.POSITIVE)
        .limitedTo(0, MAX_CONCENTRATION)
        .with(settings -> settings.isConcentration = true);
  }

  public static Parameter angle(String name, String description, int side) {
    return meanDirection(name, description, side, "");
  }

  public static Parameter meanDirection(
      String name, String description, int side, String concentration) {
    return of(name, description, Kind.ANGLE, new Range(0, Angles.TAU))
        .with(settings -> settings.side = side)
        .with(settings -> settings.concentration = concentration);
  }

  public static Parameter sign(String name, String description) {
    return of(name, description, Kind.SIGN, new Range(-1, 1));
  }

  /** One that takes any word. A sampler reads it with {@link Cell#word}. */
  public static Parameter word(String name, String description) {
    return of(name, description, Kind.WORD, Range.ALL);
  }

  /** A sampler asks {@link Cell#isWord} which of the two it was given. */
  public static Parameter numberOrWord(String name, String description) {
    return of(name, description, Kind.NUMBER_OR_WORD, Range.ALL);
  }

  public Parameter limitedTo(List<String> choices) {
    return with(settings -> settings.words = choices);
  }

  public Parameter limitedTo(double min, double max) {
    return with(settings -> settings.allowed = new Range(min, max));
  }

  public Parameter withDefault(String word) {
    return with(settings -> settings.defaultWord = word);
  }

  public Parameter withDefault(double value) {
    return with(settings -> settings.defaultValue = OptionalDouble.of(value));
  }

  public Parameter measuringDependence() {
    return with(settings -> settings.measuresDependence = true);
  }

  public Parameter twinOf(String other) {
    return with(settings -> settings.twin = other);
  }

  public Parameter uniformAtZero() {
    return with(settings -> settings.isUniformAtZero = true);
  }

  private Parameter with(Consumer<Settings> change) {
    Settings settings = new Settings(allowed);
    settings.defaultValue = defaultValue;
    settings.measuresDependence = measuresDependence;
    settings.side = side;
    settings.concentration = concentration;
    settings.words = words;
    settings.defaultWord = defaultWord;
    settings.isConcentration = isConcentration;
    settings.twin = twin;
    settings.isUniformAtZero = isUniformAtZero;
    change.accept(settings);
    return settings.build(name, description, kind, domain);
  }

  public boolean hasNullValue() {
    return measuresDependence || !twin.isEmpty();
  }

  public boolean hasDefault() {
    return defaultValue.isPresent() || !defaultWord.isEmpty();
  }

  public boolean isWord() {
    return kind == Kind.WORD;
  }

  /** Its value in a cell, as a number to sort by: for a word, its place among {@link #words}. */
  public double valueIn(Cell cell) {
    return isWord() ? words.indexOf(cell.word(name)) : cell.column(name);
  }

  public boolean isAngle() {
    return kind == Kind.ANGLE;
  }

  public boolean allows(double value) {
    return kind == Kind.SIGN
        ? Math.abs(value) == 1
        : Double.isFinite(value) && value >= allowed.min && value <= allowed.max;
  }

  /** In words that follow "must be". */
  public String allowedValues() {
    if (isWord()) {
      return words.isEmpty() ? "a word" : "one of " + String.join(", ", words);
    }
    if (isAngle() || kind == Kind.SIGN) {
      return isAngle() ? "an angle" : "1 or -1";
    }
    boolean below = allowed.min > -Double.MAX_VALUE;
    if (allowed.max >= Double.MAX_VALUE) {
      return below ? "at least " + Formats.typed(allowed.min) : "a finite number";
    }
    return (below ? "from " + Formats.typed(allowed.min) + " to " : "at most ")
        + Formats.typed(allowed.max);
  }

  /** A value that was chosen for this parameter, as {@link #valueIn} gives it. */
  public Text format(double value) {
    if (isWord()) {
      return Text.of(words.get((int) value));
    }
    if (isAngle() && name.equals(Rounding.STEP.name()) && value != 0) {
      return Formats.degrees(value); // as an instrument is marked
    }
    return isAngle() || Formats.places(value) > Formats.MOST_PLACES
        ? Formats.radians(value)
        : Formats.exact(value);
  }

  /** The fields that have a default, so that one can be changed at a time. */
  private static final class Settings {
    Range allowed;
    OptionalDouble defaultValue = OptionalDouble.empty();
    boolean measuresDependence;
    int side;
    String concentration = "";
    List<String> words = List.of();
    String defaultWord = "";
    boolean isConcentration;
    String twin = "";
    boolean isUniformAtZero;

    Settings(Range allowed) {
      this.allowed = allowed;
    }

    Parameter build(String name, String description, Kind kind, Range domain) {
      return new Parameter(
          name,
          description,
          kind,
          domain,
          allowed,
          defaultValue,
          measuresDependence,
          side,
          concentration,
          words,
          defaultWord,
          isConcentration,
          twin,
          isUniformAtZero);
    }
  }
}
