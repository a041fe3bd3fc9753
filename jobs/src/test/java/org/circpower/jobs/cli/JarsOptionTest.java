package org.circpower.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.text.BadInputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class JarsOptionTest {
  private final ClassLoader original = Thread.currentThread().getContextClassLoader();

  @TempDir Path directory;

  @AfterEach
  void restoreLoader() {
    Thread.currentThread().setContextClassLoader(original);
  }

  private static void install(Path jar) {
    CommandLine.populateCommand(new JarsOption(), "--jars", jar.toString()).install();
  }

  private static String version(Path jar) {
    install(jar);
    return Catalog.test("mine.Own", Paired.TWO_ANGLES).orElseThrow().version();
  }

  @Test
  void theVersionFollowsTheCodeAndNotTheFile() throws IOException {
    String first = version(PluginJar.ofTest(directory.resolve("a.jar"), "return 1;"));
    assertThat(version(PluginJar.ofTest(directory.resolve("b é #1.jar"), "return 1;")))
        .isEqualTo(first);
    assertThat(version(PluginJar.ofTest(directory.resolve("c.jar"), "return 2;")))
        .isNotEqualTo(first);
  }

  @Test
  void aLaterCommandForgetsTheJars() throws IOException {
    install(PluginJar.ofTest(directory.resolve("a.jar"), "return 1;"));
    new JarsOption().install();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Catalog.test("mine.Own", Paired.TWO_ANGLES));
  }

  @Test
  void jarsThatSparkSubmitLoadedStayVisible() throws IOException {
    URL submitted = PluginJar.ofTest(directory.resolve("a.jar"), "return 1;").toUri().toURL();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {submitted}, original)) {
      Thread.currentThread().setContextClassLoader(loader);
      install(PluginJar.ofExamples(directory.resolve("examples.jar")));
      assertThat(Catalog.test("mine.Own", Paired.TWO_ANGLES)).isPresent();
      assertThat(Catalog.test("example.DifferenceResultant", Paired.TWO_ANGLES)).isPresent();
    }
  }

  @Test
  void refusesWhatIsNoJar() throws IOException {
    assertRefused(directory.resolve("missing.jar"), "there is no such file");
    assertRefused(directory, "is a directory");
    assertRefused(Files.writeString(directory.resolve("Own.java"), "class"), "not a readable jar");
  }

  private static void assertRefused(Path jar, String cause) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> install(jar))
        .withMessageContainingAll(jar.toString(), cause);
  }

  /** A wrapped Cauchy angle has E cos k(θ − μ) = ρᵏ. The tolerance is over 4 standard errors. */
  @Test
  void theExampleModelHasWrappedCauchyMarginsAndBinding() throws IOException {
    install(PluginJar.ofExamples(directory.resolve("examples.jar")));
    Model model = Catalog.model("example.WrappedCauchyPairs").orElseThrow();
    Cell cell = Cell.defaults(model, 100_000).with("rho1", 0.6).with("rho2", 0).with("rho12", 0.3);
    Sample sample = ReplicateStream.replicate(1, model, cell, Phase.ALTERNATIVE, 0);
    // 2πF(θ) is a Möbius map of θ, and the identity for the uniform second margin.
    IntToDoubleFunction deviation = i -> sample.first()[i] - Math.PI;
    IntToDoubleFunction phi =
        i ->
            2 * Math.atan(4 * Math.tan(deviation.applyAsDouble(i) / 2))
                - (sample.second()[i] - Math.PI);
    for (int k = 1; k <= 2; k++) {
      assertThat(meanCosine(k, deviation, cell.n())).isCloseTo(Math.pow(0.6, k), within(0.01));
      assertThat(meanCosine(k, phi, cell.n())).isCloseTo(Math.pow(0.3, k), within(0.01));
    }
  }

  private static double meanCosine(int k, IntToDoubleFunction angle, int n) {
    return IntStream.range(0, n).mapToDouble(i -> Math.cos(k * angle.applyAsDouble(i))).sum() / n;
  }
}
