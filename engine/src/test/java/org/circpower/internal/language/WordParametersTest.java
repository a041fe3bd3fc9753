package org.circpower.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.tally.Bytes;
import org.junit.jupiter.api.Test;

class WordParametersTest {
  private final Model model =
      new Model() {
        @Override
        public String id() {
          return "noisy";
        }

        @Override
        public String description() {
          return "";
        }

        @Override
        public double cost(Cell cell) {
          return 1;
        }

        @Override
        public Design design() {
          return Paired.TWO_ANGLES;
        }

        @Override
        public List<Parameter> parameters() {
          return List.of(
              Parameter.numberOrWord("open", ""),
              Parameter.word("noise", "").withDefault("normal"),
              Parameter.real("t", "", 0, 9).withDefault(1));
        }

        @Override
        public Sampler sampler(Cell cell) {
          return (random, sample) -> {
            Arrays.setAll(sample.first(), i -> random.nextDouble());
            sample.changed();
          };
        }
      };

  @Test
  void aWordComesFromTheGridOrFromItsDefault() {
    assertThat(cells("open=pi"))
        .map(Cell::toString)
        .containsExactly("open = " + Math.PI + ", noise = normal, t = 1.0, n = 5");
    assertThat(cells("open=wide, narrow;noise=t"))
        .map(Cell::toString)
        .containsExactly(
            "open = wide, noise = t, t = 1.0, n = 5", "open = narrow, noise = t, t = 1.0, n = 5");
    assertThat(cells("open=noise;noise=a, 2"))
        .map(cell -> cell.word("open"))
        .containsExactly("a", "2");
  }

  @Test
  void aStreamDependsOnTheWordAndNotOnItsPlace() {
    Cell second = cells("open=1;noise=normal, t").get(1);
    assertThat(draw(second))
        .isEqualTo(draw(cells("open=1;noise=t").get(0)))
        .isNotEqualTo(draw(cells("open=1").get(0)));
    ReplicateStream stream = new ReplicateStream(Phase.NULL, second);
    assertThat(
            Bytes.decode(
                Bytes.encode(List.of(stream), ReplicateStream::write),
                in -> ReplicateStream.read(model, in)))
        .containsExactly(stream);
  }

  @Test
  void aMistypedNumberIsNoWord() {
    assertThatThrownBy(() -> cells("open=0.5x")).hasMessageContaining("must be a finite number");
    assertThatThrownBy(() -> cells("open=0.5, x")).hasMessageContaining("must be a finite number");
    assertThatThrownBy(() -> cells("open=1;t=noise")).hasMessageContaining("t must be a number");
    assertThatThrownBy(() -> cells("open=1;noise=a$b")).hasMessageContaining("must be a word");
    assertThatThrownBy(() -> cells("open=1", "open=wide"))
        .hasMessageContaining("a number in one block and a word in another");
  }

  private double[] draw(Cell cell) {
    return ReplicateStream.replicate(1, model, cell, Phase.ALTERNATIVE, 0).first();
  }

  private List<Cell> cells(String... blocks) {
    Grid grid = new Grid(model);
    for (String block : blocks) {
      Map<String, Node.Entry> entries = new LinkedHashMap<>();
      for (String setting : block.split(";", -1)) {
        String[] parts = setting.split("=", 2);
        entries.put(
            parts[0], new Node.Entry(new Node.Word("", parts[0]), new Node.Word("", parts[1])));
      }
      grid.add(new Node.Mapping("", entries), List.of(5));
    }
    return grid.cells();
  }
}
