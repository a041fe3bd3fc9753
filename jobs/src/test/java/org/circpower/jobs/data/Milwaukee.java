package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Johnson and Wehrly's wind directions, to be written out in many ways. */
final class Milwaukee {
  static final int[] SIX = {
    356, 97, 211, 232, 343, 292, 157, 302, 335, 302, 324, 85, 324, 340, 157, 238, 254, 146, 232,
    122, 329
  };
  static final int[] NOON = {
    119, 162, 221, 259, 270, 29, 97, 292, 40, 313, 94, 45, 47, 108, 221, 270, 119, 248, 270, 45, 23
  };
  static final String HEADER = "six_am_deg,noon_deg\n";

  private Milwaukee() {}

  /** One line for each day, from a format that is given the two angles and the day's number. */
  static String rows(String format) {
    return eachDay(i -> String.format(Locale.ROOT, format, SIX[i], NOON[i], i + 1));
  }

  static String rows(String separator, IntFunction<String> angle) {
    return eachDay(i -> angle.apply(SIX[i]) + separator + angle.apply(NOON[i]));
  }

  private static String eachDay(IntFunction<String> line) {
    return IntStream.range(0, SIX.length).mapToObj(line).collect(joining("\n", "", "\n"));
  }

  static void assertIsMilwaukee(DataSet data) {
    assertThat(data.first().values()).containsExactly(radians(SIX));
    assertThat(data.second().values()).containsExactly(radians(NOON));
  }

  static double[] radians(int... degrees) {
    return Arrays.stream(degrees).mapToDouble(Math::toRadians).toArray();
  }
}
