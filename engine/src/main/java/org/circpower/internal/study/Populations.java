package org.circpower.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;

/**
 * The correlations in a study's populations, which are its cells apart from n. Each takes a
 * numerical integral, so a large study shows some only.
 *
 * @param shown evenly spaced; empty if the model has no Fisher-Lee correlation, or no cell any
 *     dependence
 * @param count of all the study's populations
 */
public record Populations(List<Population> shown, int count) {
  private static final int MOST = 100;

  /** Each parameter's value, by its name, and the Fisher-Lee correlation that they give. */
  public record Population(Map<String, Double> values, double correlation) {}

  public static Populations of(StudyDefinition study) {
    Model model = study.model();
    List<Cell> all = cells(study);
    List<Population> shown = new ArrayList<>();
    if (model.design().angles() == 2
        && !all.stream().allMatch(cell -> cell.meetsNull(model.parameters()))) {
      for (Cell cell : Thinning.evenly(all, MOST)) {
        Map<String, Double> values = new LinkedHashMap<>();
        cell.names().stream()
            .filter(name -> !cell.isWord(name))
            .forEach(name -> values.put(name, cell.get(name)));
        model.effectSize(cell).stream()
            .filter(Double::isFinite)
            .forEach(correlation -> shown.add(new Population(values, correlation)));
      }
    }
    return new Populations(shown, all.size());
  }

  /** The model's warnings about one population: the first that has any. */
  public static List<Text> warnings(StudyDefinition study) {
    return Thinning.evenly(cells(study), MOST).stream()
        .map(study.model()::warnings)
        .filter(warnings -> !warnings.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<Cell> cells(StudyDefinition study) {
    int anySize = study.cells().get(0).n();
    return study.cells().stream()
        .map(cell -> Rounding.without(cell, study.model()).withSize(anySize))
        .distinct()
        .toList();
  }
}
