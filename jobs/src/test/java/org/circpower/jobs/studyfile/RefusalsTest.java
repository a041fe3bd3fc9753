package org.circpower.jobs.studyfile;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.circpower.jobs.studyfile.StudyFileTest.STUDY;
import static org.circpower.jobs.studyfile.StudyFileTest.parse;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          12 | replicate: 5             | unknown key 'replicate'; did you mean replicates?
          12 | seed: 5                  | repeated key 'seed', first given at s.yaml, line 2
           9 | kapa12: 1                | did you mean kappa12?
           9 | n: 7                     | repeated key 'n'
           5 | kappa1: [1, -0.5]        | kappa1 must be from 0 to 1000000, not '-0.5'
           5 | kappa1: 1000000.1        | kappa1 must be from 0 to 1000000
           5 | kappa1: 1e999            | kappa1 must be from 0 to 1000000
           5 | kappa1: 1e999999999      | a finite number
           5 | kappa1: .nan             | a finite number, not '.nan'
           5 | kappa1: NaN              | a finite number
           5 | kappa1: .inf             | a finite number
           5 | kappa1: []               | kappa1 is an empty list
           5 | kappa1:                  | kappa1 has no value
           5 | kappa1: [1, null]        | not an empty value
           5 | kappa1: [[1]]            | not a list
           5 | kappa1: 1,5              | For one number write 1.5, and for two [1, 5]
           5 | kappa1: [0,5, 1,5]       | not '0,5'. For one number write 0.5
           5 | kappa1: kappa2           | in turn set to it
           5 | kappa1: *none            | refers to no earlier &none
           5 | kappa1: !!binary 1       | no YAML tag
           7 | kappa12: {from: 0, to: 1}                 | no step
           7 | kappa12: {from: 0, to: 1, step: 0}        | a step above 0
           7 | kappa12: {from: 2, to: 1, step: 1}        | from at most to
           7 | kappa12: {from: 0, to: 1, by: 1}          | unknown range key 'by'
           7 | kappa12: {from: 0, to: 1, step: 1e-300}   | the limit is 1,000,000
           7 | kappa12: {from: -1, to: 1, step: 1}       | not '-1'
           8 | n: 2                     | n must be a whole number from 3 to 1,000,000, not '2'
           8 | n: 1000001               | from 3 to 1,000,000
           8 | n: 50.5                  | a whole number
           9 | mu1: 90                  | write 90deg
           9 | mu1: pi/0                | an angle such as
           9 | q: 0                     | q must be 1 or -1
           9 | q: kappa1                | not 'kappa1 = 0.5'
           3 | model: bmv               | did you mean bvm?
          10 | tests: [lrt_case_2]      | did you mean lrt_case2?
          10 | tests: []                | tests is an empty list
          10 | tests: [org.example.Nil] | org.example.Nil
          11 | estimators: [none]       | unknown bvm estimator 'none'
          11 | alpha: 5                 | alpha must lie between 0 and 1
          11 | alpha: [0.05, 0]         | alpha must lie between 0 and 1
          11 | precision: -1            | precision must lie between 0 and 1
          12 | replicates: 0            | from 1 to 1,000,000,000,000
          12 | replicates: 1.1e12       | from 1 to 1,000,000,000,000
          12 | replicates: 20,000       | 20_000
          12 | replicates: [1, 2]       | needs one value, not a list
           2 | seed: 1e19               | seed must be a whole number
           2 | seed: a: b               | not YAML
          """)
  void namesTheLineAndTheCause(int line, String replacement, String cause) {
    List<String> lines = new ArrayList<>(STUDY.lines().toList());
    lines.set(line - 1, (lines.get(line - 1).startsWith(" ") ? "  " : "") + replacement);
    assertRefused(String.join("\n", lines), "s.yaml, line " + line + ": ", cause);
  }

  @Test
  void refusesWhatIsMissing() {
    assertRefused("# nothing", "s.yaml, line 1: ", "needs keys such as grid");
    assertRefused("tests: r1", "s.yaml: ", "needs a grid");
    assertRefused(STUDY.replaceFirst("tests:.*", ""), "s.yaml: ", "needs tests or estimators");
    assertRefused(STUDY.replaceFirst(" n:.*", ""), "s.yaml, line 5: ", "no n");
    assertRefused("grid: {kappa1: 1, n: 5}", "s.yaml, line 1: ", "a value for kappa2, kappa12");
  }

  @Test
  void refusesWhatAModelTestOrEstimatorCannotDo() {
    String cylinder = "model: cylinder\ngrid: {kappa: 1, n: 3, rho1: 0.8}\ntests: ";
    assertRefused(cylinder + "r1", "s.yaml, line 3: ", "does not apply to model cylinder");
    assertRefused(cylinder + "lrt_cylinder", "s.yaml, line 3: ", "n = 3");
    assertRefused(cylinder.replace("}", ", rho2: 0.8}"), "s.yaml, line 2: ", "rho2 = 0.8");
    String functional = "model: functional\ngrid: {kappa: 9, lambda: 2, n: 9}\nestimators: ";
    assertRefused(functional + "mle_dobson", "s.yaml, line 3: ", "lambda = 2");
  }

  @Test
  void refusesWhatIsNotOneYamlDocument() {
    assertRefused(STUDY + "---\n" + STUDY, "s.yaml, line 15: ", "a second YAML document");
    assertRefused(STUDY.replace("  n:", "\tn:"), "s.yaml, line 8: ", "a tab");
    assertRefused(STUDY.replace("bvm", "b\0m"), "s.yaml, line 3: ", "0x0");
    assertRefused(STUDY.replace("100]", "100"), "s.yaml, line 9: ", "from line 8");
  }

  @Test
  void refusesWhatWouldExhaustMemoryOrTime() {
    assertRefused("grid: " + "[".repeat(100_000), "s.yaml, line 1: ", "a depth of 20");
    String block = "{kappa1: &a {from: 1, to: 70, step: 1}, kappa2: *a, kappa12: *a, n: [3, 4, 5]}";
    assertRefused("grid: " + block, "s.yaml, line 1: ", "the limit is 1,000,000");
  }

  @ParameterizedTest
  @CsvSource({
    "replicates, write KEY=VALUE",
    "=5, write KEY=VALUE",
    "replicats=5, did you mean replicates?",
    "kappa_12=1, did you mean kappa12?",
    "n=2, from 3 to",
    "n=[5, not YAML",
    "n=, n has no value",
    "grid.seed=1, unknown bvm parameter"
  })
  void blamesTheOverride(String setting, String cause) {
    assertThatThrownBy(() -> parse(STUDY, setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--set '" + setting + "': ")
        .hasMessageContaining(cause);
  }

  private static void assertRefused(String text, String place, String cause) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(place)
        .hasMessageContaining(cause);
  }
}
