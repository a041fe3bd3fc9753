package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.fields.Notation;
import org.circpower.jobs.data.fields.Numerals;
import org.circpower.jobs.data.layout.Heading;

/** The codes that {@code --missing} gives for one column. */
final class MissingCodes {
  private record Code(String text, FieldValue value, boolean isShared) {
    /** 99 is also 99.0 and 99°, but 0 is not N. */
    boolean matches(String field, FieldValue other) {
      boolean isAlike =
          value.notation() == other.notation()
              || !(value.notation().couldBeName() || other.notation().couldBeName());
      return (isAlike && value.value() == other.value()) || field.equalsIgnoreCase(text);
    }
  }

  private final List<String> given;
  private final Heading heading;
  private final List<Code> codes = new ArrayList<>();
  private final Set<Double> sharedCodesMet = new TreeSet<>();

  MissingCodes(List<String> given, Heading heading, Function<String, Heading> columnNamed) {
    this.given = given;
    this.heading = heading;
    for (String item : given) {
      int equals = item.lastIndexOf('=');
      boolean isShared = !namesColumn(item);
      if (isShared || columnNamed.apply(item.substring(0, equals)).equals(heading)) {
        String text = isShared ? item : item.substring(equals + 1).strip();
        codes.add(new Code(text, FieldValue.of(text), isShared));
      }
    }
  }

  /** Whether an item of the option is COLUMN=CODE. */
  static boolean namesColumn(String item) {
    return item.indexOf('=') > 0;
  }

  boolean marks(String field, FieldValue value) {
    for (Code code : codes) {
      if (code.matches(field, value)) {
        if (code.isShared() && value.notation() == Notation.NUMBER) {
          sharedCodesMet.add(value.value());
        }
        return true;
      }
    }
    return false;
  }

  /** The numbers that were given for every column, and have been met in this one. */
  Set<Double> sharedCodesMet() {
    return sharedCodesMet;
  }

  /** Whether the user has said that the column has no other codes. */
  boolean areComplete() {
    return codes.stream().map(Code::text).anyMatch(ReadOptions.NONE::equalsIgnoreCase);
  }

  /** The option that adds a code: for this column alone, if another could hold it as an angle. */
  String optionFor(double code) {
    return Math.abs(code) < 360 ? optionForColumn(code) : optionWith(Numerals.format(code));
  }

  String optionForColumn(double code) {
    return optionWith(heading.reference() + "=" + Numerals.format(code));
  }

  String optionForNoCodes() {
    return optionWith(ReadOptions.NONE);
  }

  /** The whole option, so that following the advice loses no code that was given. */
  String optionWith(String item) {
    return Stream.concat(given.stream(), Stream.of(item))
        .map(DataSource::printable)
        .collect(joining(",", "--missing ", ""));
  }
}
