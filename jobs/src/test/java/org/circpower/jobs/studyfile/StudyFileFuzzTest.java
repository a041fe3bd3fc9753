package org.circpower.jobs.studyfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.text.TextDecoder;
import org.circpower.study.Scripts;
import org.junit.jupiter.api.Test;

/** Damaged studies end in a valid study or a one-line refusal. -Dfuzz.cases sets how many. */
class StudyFileFuzzTest {
  private static final int CASES = Integer.getInteger("fuzz.cases", 10_000);
  private static final List<String> PIECES =
      Stream.of(
              "[;];{;};,;, ;: ;- ;? ;\n;\n  ;\r;\t;#;&a ;*a;<<: *a;!;!!;!<%;';\";|;>;~",
              "\"\\x;\"\\U;\"\\UFFFFFFFF\";%YAML 9.9\n---\n;\n---\n;\n...\n",
              "-;.;e;_;0;9;1e308;1e-999;99999999999999999999;.nan;pi;/0;deg",
              "kappa1;mu1;n;q;from;grid;tests;precision: ;estimators: ;a.B",
              "\u2028;\u0085;\uFEFF;😀;٣")
          .flatMap(pieces -> Stream.of(pieces.split(";")))
          .toList();
  private static final List<String> SETTINGS =
      List.of(
          "n=[5, 6]", "mu1=3pi/2", "grid.q=-1", "kappa12={from: 0, to: 1, step: 0.5}", "name=a");

  private final Random random = new Random(2005);

  @Test
  void endsInAStudyOrAClearError() {
    int accepted = 0;
    for (int i = 0; i < CASES; i++) {
      boolean override = i % 4 == 0;
      String text = override ? StudyFileTest.STUDY : damage(StudyFileTest.STUDY);
      List<String> settings = override ? List.of(damage(pick(SETTINGS))) : List.of();
      try {
        assertValid(
            Facade.inside(
                    StudyFile.build(
                        "s.yaml",
                        StudyFile.keys("s.yaml", text),
                        settings,
                        Scripts.of(),
                        note -> {}))
                .first());
        accepted++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).as(text).matches("(s\\.yaml|--set)[^\\n]{10,1000}");
      } catch (RuntimeException e) {
        throw new AssertionError(text + settings, e);
      }
    }
    assertThat(accepted).isBetween(CASES / 100, CASES / 2);
  }

  private static void assertValid(StudyDefinition study) {
    assertThat(study.alphas()).isNotEmpty().allMatch(alpha -> alpha > 0 && alpha < 1);
    assertThat(study.replicates()).isBetween(1L, (long) 1e12);
    assertThat(study.cells()).isNotEmpty().allMatch(cell -> isInRange(cell, study));
  }

  private static boolean isInRange(Cell cell, StudyDefinition study) {
    for (Parameter parameter : study.model().parameters()) {
      double value = cell.get(parameter.name());
      if (!(value >= parameter.allowed().min() && value <= parameter.allowed().max())) {
        return false;
      }
    }
    return cell.n() >= 3 && cell.n() <= 1_000_000;
  }

  private String damage(String original) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(5));
      text.replace(start, end, random.nextInt(4) == 0 ? "" : pick(PIECES));
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return TextDecoder.decode(bytes);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
