package org.circpower;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.Kernel;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.StatisticKey;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.ErrorSums;
import org.circpower.testing.ExampleCells;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every bit that a catalog entry gives is the same in every JVM, and changes only with its version.
 * Other tests say that the numbers are right. This says that checkpoints of them still are.
 *
 * <p>{@code digests.txt} has a line for each entry and version. {@link #main} prints today's.
 */
final class SameDigitsTest {
  private static final List<String> RECORDED = Reference.text("digests.txt").lines().toList();

  /**
   * Leaves out the slow fits of the circula's other families, which use no vector loop of their
   * own.
   */
  private static final String SPARING = "sparing";

  private static final List<String> TESTS_WITH_OPTIONS =
      List.of(
          "omnibus(lambda=0.1)",
          "omnibus(lambda=3)",
          "v_test(direction=1)",
          "lrt_case3(q=1)",
          "lrt_case3(q=-1)",
          "lrt_case3(q=auto)",
          "lrt_two_stage(q=1)",
          "lrt_two_stage(q=-1)",
          "lrt_two_stage(q=auto)");

  @Test
  void changedDigitsNeedANewVersionOfTheirEntry() {
    assertThat(Loops.create().getClass().getSimpleName()).isEqualTo("VectorLoops");
    assertThat(digests(true)).isSubsetOf(RECORDED);
  }

  @Test
  void everyOptionHasADigest() {
    List<String> names =
        Stream.concat(TESTS_WITH_OPTIONS.stream(), ExampleCells.models().stream().map(Model::id))
            .toList();
    BiConsumer<Component, Set<String>> check =
        (entry, options) ->
            assertThat(options)
                .allMatch(
                    option ->
                        names.stream()
                            .map(ComponentName::parse)
                            .anyMatch(
                                name ->
                                    name.id().equals(entry.id())
                                        && name.options().containsKey(option)));
    Catalog.tests().forEach(test -> check.accept(test, test.options().keySet()));
    Catalog.models().forEach(model -> check.accept(model, model.options().keySet()));
  }

  @Test
  void aVersionHasOneDigest() {
    assertThat(RECORDED.stream().map(line -> line.substring(0, line.lastIndexOf(' '))))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Dno.vector.module",
        "--add-modules=jdk.incubator.vector -XX:-UseFMA",
        "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=32",
        "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=16"
      })
  void otherVectorWidthsGiveTheSameDigits(String flags) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags.split(" ", -1)));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), getClass().getName(), SPARING));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .hasSizeGreaterThan(Catalog.tests().size())
        .isSubsetOf(RECORDED);
  }

  public static void main(String[] args) {
    digests(!List.of(args).contains(SPARING)).forEach(System.out::println);
  }

  private static List<String> digests(boolean inFull) {
    List<String> lines = new ArrayList<>();
    for (Model model : ExampleCells.models()) {
      lines.add(
          line("model", model, model, (cell, replicates) -> samples(model, cell, replicates)));
      boolean isFitted = inFull || Catalog.models().contains(model);
      for (Estimator estimator : isFitted ? model.estimators() : List.<Estimator>of()) {
        lines.add(
            line(
                model.id() + " estimator",
                estimator,
                model,
                (cell, replicates) -> scores(model, estimator, cell, Math.min(replicates, 5))));
      }
    }
    for (HypothesisTest test : tests()) {
      Model model = Catalog.models().stream().filter(test::appliesTo).findFirst().orElseThrow();
      String kind =
          test.appliesTo(Catalog.models().get(0)) || isAlone(test) ? "test" : model.id() + " test";
      lines.add(
          line(kind, test, model, (cell, replicates) -> statistics(model, test, cell, replicates)));
      if (model.design().isPermutable()) {
        lines.add(permutationLine(kind, test, model));
      }
    }
    return lines;
  }

  private static List<HypothesisTest> tests() {
    return Stream.concat(
            Catalog.tests().stream(),
            TESTS_WITH_OPTIONS.stream().map(name -> Catalog.test(name).orElseThrow()))
        .toList();
  }

  private static boolean isAlone(HypothesisTest test) {
    return Catalog.tests().stream().filter(other -> other.id().equals(test.id())).count() == 1;
  }

  /** A pilot's samples have ties, and a sample of 3 has all its permutations listed. */
  private static String permutationLine(String kind, HypothesisTest test, Model usual) {
    StatisticKey key = StatisticKey.of(test, Calibration.PERMUTATION, 59);
    DoubleStream.Builder values = DoubleStream.builder();
    for (Model model : List.of(usual, ExampleCells.pilotLike(usual))) {
      for (Cell cell : ExampleCells.of(model)) {
        if (test.appliesTo(model) && ExampleCells.suits(test, cell)) {
          Block block =
              new Block(
                  new ReplicateStream(Phase.NULL, model.nullCell(cell)),
                  0,
                  Math.max(1, Math.min(8, 400 / cell.n())),
                  List.of(new TallyRequest.CountsAbove(key, List.of())));
          StudyDefinition study = new Studies(model, cell).tests(test).build();
          DoubleStream.of(Simulator.of(study).values(block).get(0)).forEach(values);
        }
      }
    }
    return "%s %s by permutation, version %s.%s: %016x"
        .formatted(kind, test.id(), Kernel.VERSION, key.version(), mix(0, values.build()));
  }

  /** The first cell runs long enough for the compiler to replace the interpreter. */
  private static String line(
      String kind, Component entry, Model model, BiFunction<Cell, Integer, DoubleStream> values) {
    long digest = 0;
    int pairs = 100_000;
    for (Cell cell : ExampleCells.of(model)) {
      if (ExampleCells.suits(entry, cell)) {
        digest = mix(digest, values.apply(cell, Math.max(3, pairs / cell.n())));
      }
      pairs = 600;
    }
    return "%s %s, version %s.%s: %016x"
        .formatted(kind, entry.id(), Kernel.VERSION, entry.version(), digest);
  }

  private static long mix(long digest, DoubleStream values) {
    return values
        .mapToLong(Double::doubleToLongBits)
        .reduce(digest, (sum, bits) -> Long.rotateLeft(sum, 5) * 31 + bits);
  }

  private static DoubleStream samples(Model model, Cell cell, int replicates) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Phase phase : Phase.values()) {
      for (int index = 0; index < Math.min(replicates, 50); index++) {
        Sample sample = ReplicateStream.replicate(1, model, cell, phase, index);
        DoubleStream.of(Simulation.first(sample)).forEach(values);
        DoubleStream.of(Simulation.second(sample)).forEach(values);
      }
    }
    return values.build();
  }

  private static DoubleStream statistics(
      Model model, HypothesisTest test, Cell cell, int replicates) {
    DoubleStream.Builder values = DoubleStream.builder();
    Set<Statistic> statistics = new LinkedHashSet<>(List.of(test.statistic()));
    for (CalibratedStatistic calibration : test.calibrations(cell)) {
      statistics.add(calibration.statistic());
      values.add(calibration.distribution().criticalValue(0.05));
    }
    for (Statistic statistic : statistics) {
      DoubleStream.of(Simulation.inBatches(model, statistic, cell, replicates, 64)).forEach(values);
    }
    return values.build();
  }

  private static DoubleStream scores(Model model, Estimator estimator, Cell cell, int replicates) {
    StudyDefinition study = new Studies(model, cell).estimators(estimator).build();
    Block block =
        new Block(
            new ReplicateStream(Phase.ALTERNATIVE, cell),
            0,
            replicates,
            List.of(TallyRequest.errors(estimator)));
    ErrorSums sums = (ErrorSums) Simulator.of(study).run(block).get(0).tally();
    return sums.moments().stream()
        .flatMapToDouble(moment -> DoubleStream.of((double) moment.count(), moment.mean()));
  }
}
