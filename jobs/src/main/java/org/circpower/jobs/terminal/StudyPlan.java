package org.circpower.jobs.terminal;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Definition;
import org.circpower.internal.study.Study;

/** Says what a study asks for and roughly what it will cost. */
public final class StudyPlan {
  private static final int MOST_VALUES_SHOWN = 10;

  /** Fewer null replicates than this beyond a critical value leave it very uncertain. */
  private static final int FEW_IN_THE_TAIL = 10;

  private StudyPlan() {}

  public static void print(Study study, PrintWriter out) {
    out.println("Study " + study.name() + " is valid.");
    List<List<String>> rows = new ArrayList<>(design(study));
    rows.addAll(work(study));
    TextTable.print(rows, Integer.MAX_VALUE, out);
    double smallest = study.alphas().stream().min(Double::compare).orElseThrow();
    if (!study.tests().isEmpty() && smallest * study.nullReplicates() < FEW_IN_THE_TAIL) {
      String needed = Units.count((long) Math.ceil(FEW_IN_THE_TAIL / smallest));
      out.println(
          "Warning: alpha = " + smallest + " needs null_replicates of " + needed + " or more.");
    }
  }

  private static List<List<String>> design(Study study) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("model", study.model().id()));
    for (String name : study.cells().get(0).names()) {
      rows.add(List.of(name, values(study.cells().stream().map(cell -> cell.get(name)))));
    }
    rows.add(List.of("n", values(study.cells().stream().map(cell -> (double) cell.n()))));
    if (!study.tests().isEmpty()) {
      rows.add(List.of("tests", ids(study.tests())));
      rows.add(List.of("alpha", values(study.alphas().stream())));
    }
    if (!study.estimators().isEmpty()) {
      rows.add(List.of("estimators", ids(study.estimators())));
    }
    rows.add(List.of("seed", Long.toString(study.seed())));
    study.precision().ifPresent(target -> rows.add(List.of("precision", Units.value(target))));
    return rows;
  }

  private static List<List<String>> work(Study study) {
    List<Cell> nullCells = study.nullCells();
    String bound = study.precision().isPresent() ? "at most " : "";
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("cells", Units.count(study.cells().size())));
    rows.add(List.of("replicates", bound + total(study.cells(), study.replicates())));
    if (!nullCells.isEmpty()) {
      rows.add(List.of("null cells", Units.count(nullCells.size())));
      rows.add(List.of("null replicates", bound + total(nullCells, study.nullReplicates())));
    }
    double seconds =
        study.replicates() * seconds(study.cells(), study, study.estimators())
            + study.nullReplicates() * seconds(nullCells, study, List.of());
    rows.add(List.of("estimated CPU time", bound + Units.duration(seconds) + " on one core"));
    return rows;
  }

  /** The time for one replicate of each cell. */
  private static double seconds(List<Cell> cells, Study study, List<? extends Definition> others) {
    List<Definition> steps = new ArrayList<>(study.tests());
    steps.add(study.model());
    steps.addAll(others);
    return steps.stream().mapToDouble(step -> cells.stream().mapToDouble(step::cost).sum()).sum()
        / 1e9;
  }

  private static String total(List<Cell> cells, long each) {
    return Units.count(cells.size() * each) + " (" + Units.count(each) + " a cell)";
  }

  private static String ids(List<? extends Definition> definitions) {
    return definitions.stream().map(Definition::id).collect(joining(", "));
  }

  private static String values(Stream<Double> all) {
    List<Double> values = all.distinct().sorted().toList();
    if (values.size() <= MOST_VALUES_SHOWN) {
      return values.stream().map(Units::value).collect(joining(", "));
    }
    String range = Units.value(values.get(0)) + " to " + Units.value(values.get(values.size() - 1));
    return Units.count(values.size()) + " values from " + range;
  }
}
