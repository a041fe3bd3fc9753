package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.circpower.inference.IndependenceTest;
import org.circpower.inference.PairedSample;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A test's name means the same to {@link PairedSample} as to the command {@code test}. */
class LibraryAgreementTest {
  private static final int N = 40;

  @TempDir Path directory;

  static Stream<Arguments> everyTestOnBothSigns() {
    return Stream.of(Paired.values())
        .flatMap(
            design ->
                Catalog.tests(design).stream()
                    .flatMap(
                        test ->
                            Stream.of(1, -1).map(sign -> Arguments.of(design, test.id(), sign))));
  }

  @ParameterizedTest
  @MethodSource("everyTestOnBothSigns")
  void theLibraryGivesWhatTheCommandDoes(Paired design, String name, int sign) throws IOException {
    Random random = new Random(5);
    double[] first = new double[N];
    double[] second = new double[N];
    StringBuilder file = new StringBuilder(design.isAngle(1) ? "a_rad,b_rad\n" : "a_rad,x\n");
    for (int i = 0; i < N; i++) {
      double shared = 1.2 * random.nextGaussian();
      first[i] = Angles.wrap(3 + shared);
      second[i] = Angles.wrap(3 + sign * shared + 0.6 * random.nextGaussian());
      file.append(first[i]).append(',').append(second[i]).append('\n');
    }
    PairedSample pairs =
        design.isAngle(1)
            ? PairedSample.ofAngles(first, second)
            : PairedSample.ofAngleAndNumber(first, second);

    IndependenceTest library = pairs.withResamples(99).test(name);
    JsonObject command =
        Invocation.json(
                "test",
                Files.writeString(directory.resolve("pairs.csv"), file),
                "--model",
                design.isAngle(1) ? "bvm" : "cylinder",
                "--test",
                name,
                "--resamples",
                99)
            .getAsJsonObject("tests")
            .getAsJsonObject(Catalog.test(name, design).orElseThrow().reportedAs());

    assertThat(library.statistic()).isEqualTo(command.get("statistic").getAsDouble());
    assertThat(library.pValue()).isEqualTo(command.get("p_value").getAsDouble());
    // r1plus measures agreement after a rotation alone, so it is blind to the other sign.
    if (sign == 1 || !name.equals("r1plus")) {
      assertThat(library.pValue()).isLessThan(0.05);
    }
  }
}
