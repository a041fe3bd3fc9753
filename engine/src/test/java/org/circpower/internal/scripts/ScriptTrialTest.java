package org.circpower.internal.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.circpower.internal.scripts.Interpreters.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.simulation.Preflight;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.text.BadInputException;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A generator is seeded, or its model is refused, or the user is told that digits will differ. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "some of the functions fork")
class ScriptTrialTest {
  private static final Map<ScriptLanguage, LoadedScripts> LOADED =
      new EnumMap<>(ScriptLanguage.class);

  @TempDir Path directory;

  @BeforeEach
  void needInterpreters() {
    Interpreters.assumeInstalled();
  }

  private static LoadedScripts scripts(ScriptLanguage language) {
    return LOADED.computeIfAbsent(
        language, any -> Interpreters.load(Interpreters.file("draws", language)));
  }

  @Test
  void pythonsGeneratorsAreSeededWhereverTheyAreKeptOrElseNamed() {
    assertThat(
            trial(
                scripts(ScriptLanguage.PYTHON),
                "in_default",
                "in_plain_default",
                "in_object",
                "in_class",
                "in_closure",
                "made_inside",
                "forked",
                "unseeded"))
        .singleElement()
        .asString()
        .contains("digits of this study will differ", "because unseeded");
  }

  @Test
  void numbaIsSeededEvenIfAFunctionImportsIt() throws IOException {
    String code =
        """
        import functools, numpy as np
        @functools.lru_cache
        def compiled():
            import numba
            return numba.njit(lambda: np.random.random())
        def fast(n):
            return [(compiled()(), 0) for _ in range(n)]
        """;
    LoadedScripts scripts = Interpreters.writeNeeding("numba", directory.resolve("a.py"), code);
    double[] first = Interpreters.sample(scripts, "fast")[0];
    assertThat(Interpreters.sample(scripts, "fast")[0]).isEqualTo(first);
    Model fast = scripts.model("fast").orElseThrow();
    Sample next = ReplicateStream.replicate(1, fast, Cell.defaults(fast, 20), Phase.ALTERNATIVE, 1);
    assertThat(first).doesNotContain(next.first()[0]);
  }

  /** Samples that are coarse, partly fixed or far from 0 are no fault. */
  @Test
  void soundModelsInRPassAndTheOthersAreNamed() {
    LoadedScripts scripts = scripts(ScriptLanguage.R);
    assertThat(
            trial(
                scripts,
                "forked",
                "changing_kind",
                "pairs",
                "fixed_design",
                "coarse",
                "heavy_tails",
                "degrees",
                "hours",
                "unseeded",
                "remembering"))
        .satisfiesExactly(
            first -> assertThat(first).contains("digits of this study will differ", "unseeded"),
            second -> assertThat(second).contains("will differ", "remembering"),
            third -> assertThat(third).startsWith("degrees returns angles as large as"),
            fourth -> assertThat(fourth).startsWith("hours returns angles as large as 24,"));
    double[][] forked = Interpreters.sample(scripts, "forked");
    assertThat(forked[0]).isNotEqualTo(forked[1]);
    assertThat(Interpreters.sample(scripts, "closing")[0]).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void aFixedSeedInOnePopulationIsRefused(ScriptLanguage language) {
    Model model = scripts(language).model("seeded").orElseThrow();
    Cell cell = Cell.defaults(model, 20);
    Studies study =
        new Studies(model, cell.with("rho", 1), cell).tests(Catalog.test("r2").orElseThrow());
    assertThatThrownBy(() -> Preflight.tryScripts(List.of(study.build())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("seeded gives the same sample every time, at rho = 0", "seed(1)");
  }

  @ParameterizedTest
  @EnumSource
  void samplesThatRepeatBetweenProcessesAreRefused(ScriptLanguage language) {
    assertThatThrownBy(() -> trial(scripts(language), "kept"))
        .hasMessageContaining("kept gives the same samples in every process");
  }

  @Test
  void aProfileDoesNotChooseTheGenerator() throws IOException {
    Path profile =
        Files.writeString(
            directory.resolve("profile.R"), "RNGkind(\"L'Ecuyer-CMRG\"); had_profile <- max\n");
    Path rscript =
        Files.writeString(
            directory.resolve("rscript"),
            "#!/bin/sh\nR_PROFILE_USER='" + profile + "' exec Rscript \"$@\"\n");
    assertThat(rscript.toFile().setExecutable(true)).isTrue();
    LoadedScripts withProfile =
        new ScriptFiles(
                List.of(Interpreters.file("draws", ScriptLanguage.R)),
                Map.of(ScriptLanguage.R, rscript.toString()),
                ScriptFiles.USUAL_TIMEOUT)
            .load();
    assertThat(withProfile.names()).contains("had_profile");
    assertThat(Interpreters.sample(withProfile, "pairs"))
        .isEqualTo(Interpreters.sample(scripts(ScriptLanguage.R), "pairs"));
  }
}
