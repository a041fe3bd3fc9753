package org.circpower.jobs.studyfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.StudyDefinition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigsTest {
  private static final Path CONFIGS = Path.of("..", "configs");

  static List<Path> configs() throws IOException {
    try (Stream<Path> files = Files.list(CONFIGS)) {
      return files.sorted().toList();
    }
  }

  private static StudyDefinition read(Path file) {
    return Facade.inside(StudyFiles.read(file.toString())).first();
  }

  @ParameterizedTest
  @MethodSource("configs")
  void isValidAndCommented(Path file) throws IOException {
    assertThat(read(file).cells()).isNotEmpty();
    assertThat(Files.readString(file)).startsWith("# ");
  }

  @Test
  void paperHasNinePairsOfMarginsAtTwoSizes() {
    StudyDefinition paper = read(CONFIGS.resolve("paper.yaml"));
    assertThat(paper.nullCells()).hasSize(18);
    assertThat(paper.cells()).hasSize(18 * 8);
  }

  @Test
  void largeNeedsACluster() {
    StudyDefinition large = read(CONFIGS.resolve("large.yaml"));
    assertThat(large.cells().size()).isGreaterThanOrEqualTo(10_000);
    assertThat(large.cells().size() * large.replicates()).isGreaterThanOrEqualTo((long) 1e10);
  }
}
