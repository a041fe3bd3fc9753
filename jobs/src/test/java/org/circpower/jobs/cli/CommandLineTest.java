package org.circpower.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.jobs.studyfile.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The entry point, and the commands plan, list and sample. */
class CommandLineTest {
  private static final String CELL = " --set kappa1=1.5 --set kappa2=1.5 --set kappa12=2";

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int execute(String line) {
    String[] args = line.isEmpty() ? new String[0] : line.split(" ", -1);
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }

  private String output(String line) {
    assertThat(execute(line)).as(err::toString).isZero();
    return out.toString().replaceAll(" +", " ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "plan",
        "solve",
        "report",
        "test",
        "fit",
        "sample-size",
        "contours",
        "sample",
        "list"
      })
  void everyCommandHasHelp(String command) {
    assertThat(output("--help")).contains("\n " + command + " ");
    assertThat(output(command + " --help")).contains("Usage: circpower " + command);
  }

  @ParameterizedTest
  @CsvSource({"help, [-hV]", "help help, [-hV]", "help --help, [-hV]", "help fit, fit"})
  void helpIsACommandToo(String line, String subject) {
    assertThat(output(line)).startsWith("Usage: circpower " + subject);
  }

  @ParameterizedTest
  @CsvSource({
    "'', Usage: circpower",
    "--verbose, subcommand",
    "pln, did you mean plan?",
    "rnu quick.yaml, did you mean run?",
    "--verbose tset, did you mean test?",
    "help sovle, did you mean solve?",
    "hlep, did you mean help?",
    "test none.csv --tset r2, did you mean --test?",
    "sample --n 5 --seed 1 --modle=sine, did you mean --model?",
    "run ../configs/quick.yaml --out none --master yarn, use spark-submit --master yarn",
    "run ../configs/quick.yaml --out none --master k8s://lab, use spark-submit --master k8s",
    "plan nothing://lab/study.yaml, jars to CIRCPOWER_CLASSPATH",
    "report nothing://lab/results, jars to CIRCPOWER_CLASSPATH",
    "plan, STUDY.yaml",
    "plan none.yaml, none.yaml: there is no such file",
    "plan @none, @none: there is no such file",
    "sample --n ten --seed 1, 'ten'",
    "sample --n 0 --seed 1, --n must be a whole number from 1",
    "sample --n 5 --seed 1, 'needs a value for kappa1, kappa2, kappa12'",
    "sample --n 5 --seed 1 --model cilinder, did you mean cylinder?",
    "sample --n 5 --seed 1 --set n=5, unknown bvm parameter",
    "sample --n 5 --seed 1 --replicate -1, 0 or more",
    "'sample --n 5 --seed 1" + CELL + " --set q=[1,-1]', one value for each"
  })
  void badInputExitsWithTwoAndNoTrace(String line, String cause) {
    assertThat(execute(line)).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).contains(cause).doesNotContain("Exception");
  }

  @Test
  void otherFailuresAreOneLineWithTheirRootCause() {
    Throwable root = new IOException("No space left\n\tat somewhere");
    assertThat(Failures.explain(new IllegalStateException("a job failed", new Error(root))))
        .isEqualTo("a job failed: No space left (--verbose shows more)");
    assertThat(Failures.explain(new IllegalStateException(new OutOfMemoryError())))
        .contains("CIRCPOWER_HEAP");
  }

  @Test
  void planShowsAnglesAsTheTablesDo() {
    assertThat(output("plan ../configs/quick.yaml --set mu12=90deg,1.25"))
        .contains("mu12 1.25, pi/2\n");
  }

  @Test
  void planCountsCellsAndReplicates() {
    assertThat(output("plan ../configs/paper.yaml --set n=50"))
        .contains(
            "cells 72\n", "replicates 1,440,000 ", "null cells 9\n", "null replicates 900,000 ")
        .containsPattern("CPU time \\d.* on one core")
        .doesNotContain("Warning");
  }

  @Test
  void planWarnsOfANullTooShortForAlpha() {
    assertThat(output("plan ../configs/quick.yaml --set alpha=0.0001")).contains("100,000 or more");
  }

  @Test
  void listNamesTheWholeCatalogWithoutRepeatingATestForEachModel() {
    String list = output("list");
    Stream.concat(Catalog.tests().stream(), Catalog.listedModels().stream())
        .forEach(one -> assertThat(list).contains("\n " + one.id() + " "));
    assertThat(list).containsOnlyOnce("\n r2 ").containsOnlyOnce("\n dcor ");
  }

  @Test
  void listDescribesEveryModelAndTestWithItsOptions() {
    Catalog.listedModels()
        .forEach(one -> assertDescribed("Model ", one.id(), one.options().keySet()));
    Catalog.tests().forEach(one -> assertDescribed("Test ", one.id(), one.options().keySet()));
  }

  private void assertDescribed(String kind, String id, Set<String> options) {
    out.getBuffer().setLength(0);
    String text = output("list " + id);
    assertThat(text).startsWith(kind + id + ": ");
    options.forEach(option -> assertThat(text).contains("\n " + option + " "));
  }

  @Test
  void listGivesParametersDataAndCalibrations() {
    assertThat(output("list bvm"))
        .contains("mu1 an angle default pi", "kappa12 from 0 to 1000000 required", "two_stage");
    assertThat(output("list one_angle(family=equal_modes)")).contains("modes from 1 to 360");
    assertThat(output("list rayleigh"))
        .contains("test of uniformity", "one angle", "asymptotic")
        .doesNotContain("permutation");
    assertThat(execute("list raleigh")).isNotZero();
    assertThat(err.toString()).contains("did you mean rayleigh?");
  }

  @ParameterizedTest
  @EnumSource
  void sampleReplaysAStudysReplicateToTheLastBit(Phase phase) {
    StudyDefinition study =
        Facade.inside(StudyFiles.read("../configs/quick.yaml", "kappa12=2")).first();
    Sample drawn = ReplicateStream.replicate(2005, study.model(), study.cells().get(0), phase, 7);
    String csv =
        output("sample --n 50 --seed 2005 --replicate 7 --phase " + phase.toString() + CELL);
    assertThat(csv).startsWith("theta1_rad,theta2_rad\n");
    assertThat(csv.lines().skip(1))
        .containsExactlyElementsOf(
            IntStream.range(0, 50)
                .mapToObj(i -> drawn.first()[i] + "," + drawn.second()[i])
                .toList());
  }
}
