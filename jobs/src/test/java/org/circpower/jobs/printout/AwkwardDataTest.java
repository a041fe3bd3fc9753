package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.circpower.jobs.studyfile.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tiny, tied, nearly constant and exactly related data end in a result or a clear refusal. */
class AwkwardDataTest {
  private static final int CASES = Integer.getInteger("fuzz.cases", 112);

  private static final List<String> COMMANDS =
      List.of(
          "test",
          "test --model cylinder",
          "fit",
          "fit --method two_stage",
          "fit --method kernel",
          "fit --binding uniform",
          "fit --model cylinder",
          "fit --model functional --lambda 1",
          "fit --model sine",
          "fit --model cosine",
          "fit --model wrapped_normal",
          "fit --model circula",
          "fit --model auto",
          "sample-size --test r2");

  private final Random random = new Random(1978);

  @TempDir Path directory;

  @Test
  void everyCommandCopes() throws IOException {
    Path study = directory.resolve("study.yaml");
    Set<String> answered = new HashSet<>();
    int answers = 0;
    for (int i = 0; i < CASES; i++) {
      double[] x = column(3 + random.nextInt(12));
      double[] y =
          random.nextInt(4) == 0
              ? Arrays.stream(x).map(angle -> 1 - angle).toArray()
              : column(x.length);
      Path data = Invocation.save(directory, x, y);
      String command = COMMANDS.get(i % COMMANDS.size());
      List<Object> options = new ArrayList<>(List.of((command + " --resamples 9").split(" ")));
      String name = options.remove(0).toString();
      if (name.equals("fit") && !command.contains("kernel")) {
        options.addAll(List.of("--study", study));
      }
      if (name.equals("fit") && random.nextInt(8) == 0) {
        options.addAll(List.of("--report", directory.resolve("fit.html")));
      }
      Invocation run = Invocation.of(name, data, options.toArray());
      String description = command + "\n" + Files.readString(data) + run.out() + run.err();
      assertThat(run.exitCode()).as(description).isIn(0, 2);
      assertThat(run.out() + run.err()).as(description).doesNotContain("NaN", "Exception");
      if (run.exitCode() == 0) {
        answered.add(command);
        answers++;
      }
      if (Files.exists(study)) {
        assertThat(StudyFiles.read(study.toString()).cells()).isEqualTo(1);
        Files.delete(study);
      }
    }
    assertThat(answered).containsAll(COMMANDS);
    assertThat(answers)
        .as("a reader that refused everything would cope too")
        .isGreaterThan(CASES / 2);
  }

  private double[] column(int n) {
    double spread = Math.pow(10, -random.nextInt(13));
    double centre = random.nextInt(3);
    int points = 2 + random.nextInt(4);
    return switch (random.nextInt(4)) {
      case 0 -> random.ints(n, 0, points).mapToDouble(k -> 2 * Math.PI * k / points).toArray();
      case 1 -> random.doubles(n).map(u -> centre + spread * u).toArray();
      case 2 -> random.doubles(n).map(u -> u < 0.8 ? centre + spread * u : 6 * u).toArray();
      default -> random.doubles(n, 0, 6).toArray();
    };
  }
}
