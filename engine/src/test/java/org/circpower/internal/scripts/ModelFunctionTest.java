package org.circpower.internal.scripts;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.circpower.internal.language.Names;
import org.circpower.internal.language.Node.Word;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a model in a script may take, and what it may return. */
class ModelFunctionTest {
  @TempDir Path directory;

  @BeforeEach
  void needInterpreters() {
    Interpreters.assumeInstalled();
  }

  private static double first(Model model, Cell cell) {
    return ReplicateStream.replicate(1, model, cell, Phase.ALTERNATIVE, 0).first()[0];
  }

  /** A bearing of 30° lies 60° from the x axis, and 3 o'clock of 24 lies 45° from it. */
  @Test
  void circularObjectsAreConvertedWithTheirUnitsZeroAndSense() throws IOException {
    Interpreters.assumeRHas("circular");
    String code =
        """
        at <- function(n, value, ...) circular::circular(rep(value, n), ...)
        frame <- function(n) {
          data.frame(
            x = at(n, 30, units = "degrees", template = "geographics"),
            y = at(n, 3, units = "hours", template = "clock24")
          )
        }
        whole <- function(n) circular::circular(cbind(rep(90, n), 180), units = "degrees")
        """;
    LoadedScripts scripts = Interpreters.write(directory.resolve("a.R"), code);
    double[][] frame = Interpreters.sample(scripts, "frame");
    double[][] whole = Interpreters.sample(scripts, "whole");
    assertThat(new double[] {frame[0][1], frame[1][1], whole[0][1], whole[1][1]})
        .containsExactly(new double[] {PI / 3, PI / 4, PI / 2, PI}, within(1e-14));
  }

  @Test
  void aParameterMayBeAWordIfItCanBeAColumn() throws IOException {
    String code =
        """
        worded <- function(n, size, side = c("one", "two"), model = "x", tags = c("a", "b"), Up = "y") {
          matrix(nchar(size) + c(one = 1, two = 2)[[match.arg(side)]] + length(tags) / 10, n, 2)
        }
        """;
    Model model =
        Names.model(new Word("", "worded"), "", Interpreters.write(directory.resolve("a.R"), code));
    assertThat(model.parameters()).extracting(Parameter::name).containsExactly("size", "side");
    Cell cell = Cell.defaults(model, 3).with("size", "big");
    assertThat(first(model, cell)).isEqualTo(4.2);
    assertThat(first(model, cell.with("side", "two"))).isEqualTo(5.2);
  }

  /** The values are those of release 1.1.0, to which the argument kind was no parameter. */
  @Test
  void aSeedKeepsItsSamples() {
    for (ScriptLanguage language : ScriptLanguage.values()) {
      Model model =
          Interpreters.load(Interpreters.functions(language)).model("shifted").orElseThrow();
      assertThat(first(model, Cell.defaults(model, 3).with("shift", 2)))
          .isEqualTo(language == ScriptLanguage.R ? 5.0955359070321 : 1.1538594965666014);
    }
  }
}
