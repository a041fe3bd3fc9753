package org.circpower.internal.power;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.circpower.internal.spec.Cell;

/** What a command wants of a study, as groups of cells that share null replicates. */
interface Plan {
  /** The cell that names the group of any cell that may be simulated. */
  Cell groupOf(Cell cell);

  /** The study's cells by group, in the study's order. */
  List<List<Cell>> groups();

  List<Computation> computations(Cell cell, MonteCarloEstimates estimates);

  /** Roughly the memory that the tallies of a group's null take on the driver. */
  double sharedBytes(List<Cell> group);

  /** The same for the tallies of each cell. */
  double cellBytes();

  static List<List<Cell>> group(List<Cell> cells, UnaryOperator<Cell> groupOf) {
    Map<Cell, List<Cell>> groups = new LinkedHashMap<>();
    cells.forEach(
        cell -> groups.computeIfAbsent(groupOf.apply(cell), any -> new ArrayList<>(1)).add(cell));
    return groups.values().stream().map(List::copyOf).toList();
  }
}
