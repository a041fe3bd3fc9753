package org.circpower.jobs.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.jobs.data.rows.GivenColumn;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewordingTest {
  private static final String R =
      """
      {"equals": " = ", "list": ["c(", ")"], "true": "TRUE", "memory": "options(heap)",
       "commands": {"sample-size": "sample_size()"},
       "arguments": {"units": "units", "period": "period", "columns": ["x", "y"], "model": "model",
         "within": "within", "overwrite": "overwrite", "script_timeout": "timeout",
         "correlation": "correlation", "missing": "missing"}}""";
  private static final String LABEL = "dose --units high. Give --skip 2";

  private final Rewording wording =
      new Rewording(
          new Spelling(JsonParser.parseString(R).getAsJsonObject()),
          Stream.of("wind", "speed", "<b>")
              .map(name -> new GivenColumn(name, "", List.of()))
              .toList(),
          Stream.of("wind", LABEL));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          Give --units degrees or hours, or --period for any other. | Give units = "degrees" or "hours", or `period` for any other.
          As in --units hours,degrees.                     | As in units = c("hours", "degrees").
          Say so with --units radians --period pi.         | Say so with units = "radians", period = "pi".
          Give --period 180,365.25, or --period 180.       | Give period = c(180, 365.25), or period = 180.
          Give --model cylinder --columns speed,1.         | Give model = "cylinder", x = speed, y = wind.
          Give --within 3, or else --within none.          | Give within = column 3, or else within = "none".
          Give --missing wind=99,-1.                       | Give missing = c("wind=99", -1).
          --units takes at most one unit                   | `units` takes at most one unit
          Use another, or --overwrite to replace it        | Use another, or overwrite = TRUE to replace it
          It hung (--script-timeout allows more)           | It hung (`timeout` allows more)
          Plan with circpower sample-size --correlation R. | Plan with sample_size() with correlation = R.
          Invalid value for option '--period': 'x'         | Invalid value for option `period`: 'x'
          Raise it with CIRCPOWER_HEAP=3g or so            | Raise it with options(heap) or so
          It is bad. Check --encoding. Or give up.         | It is bad. Or give up.
          It is bad. Give --period 24, or --skip 2.        | It is bad. Give period = 24.
          It failed (--verbose shows more)                 | It failed
          a study needs tests; circpower list names them   | a study needs tests
          --skip must be a number                          | `skip` must be a number
          The first error: bad --units. To see that sample: circpower sample --n 5 | The first error: bad --units.
          """)
  void flagsBecomeArgumentsAndOtherAdviceGoes(String message, String expected) {
    assertThat(wording.apply(message)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  " + LABEL + ": degrees",
        "The column's value 'cut --units sh…' is none.",
        "The report is in /tmp/a--units/b",
        "A mark \uE0000\uE000 and $1 beside '--period 2'",
        "  ---- Empirical ----"
      })
  void theUsersTextStaysAsItIs(String message) {
    assertThat(wording.apply(message)).isEqualTo(message);
  }
}
