package org.circpower.internal.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.Study;
import org.circpower.internal.study.Trouble;

/** Finds a model, test or estimator that always fails, before any real work is spent on it. */
public final class Rehearsal {
  private static final int ATTEMPTS = 1000;

  private Rehearsal() {}

  /**
   * Tries each test and estimator on one cell after another until it gives a result. One that works
   * costs a single replicate, and one that is undefined in only some cells passes.
   */
  public static Optional<Trouble> hopeless(Study study) {
    List<Query> unproven = new ArrayList<>();
    study
        .tests()
        .forEach(test -> unproven.add(Query.exceedances(test, Calibration.EMPIRICAL, List.of())));
    study.estimators().forEach(estimator -> unproven.add(Query.errors(estimator)));
    Simulator simulator = Simulator.of(study);
    Map<Query, Trouble> first = new HashMap<>();
    int cells = Math.min(study.cells().size(), ATTEMPTS);
    for (int attempt = 0; attempt < ATTEMPTS && !unproven.isEmpty(); attempt++) {
      int position = (int) ((long) (attempt % cells) * study.cells().size() / cells);
      Source source = new Source(Phase.POWER, study.cells().get(position));
      Block block = new Block(source, attempt / cells, attempt / cells + 1, List.copyOf(unproven));
      Iterator<Query> queries = block.queries().iterator();
      for (Outcome outcome : simulator.run(block)) {
        Query query = queries.next();
        if (outcome.tally().size() > 0) {
          unproven.remove(query);
        } else {
          first.putIfAbsent(query, outcome.failures().trouble(source, ATTEMPTS));
        }
      }
    }
    return unproven.stream().findFirst().map(first::get);
  }
}
