package org.circpower.internal.inquiry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.circpower.internal.blocks.Outcome;
import org.circpower.internal.blocks.Query;
import org.circpower.internal.blocks.Source;
import org.circpower.internal.ledger.Ledger;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Phase;
import org.circpower.internal.tally.ErrorSums;
import org.circpower.internal.tally.Exceedances;
import org.circpower.internal.tally.Tally;

/**
 * Measures rates and estimation errors from a ledger. Each answer is empty until it is complete.
 */
final class Bench {
  private final Model model;
  private final Ledger ledger;
  private final Calibrator calibrator;

  Bench(Model model, Ledger ledger) {
    this.model = model;
    this.ledger = ledger;
    this.calibrator = new Calibrator(ledger);
  }

  /** Asks for every item's answer, even after one is missing, so that one round serves them all. */
  static <T, R> Optional<List<R>> all(List<T> items, Function<T, Optional<R>> answer) {
    List<R> answers = new ArrayList<>(items.size());
    items.forEach(item -> answer.apply(item).ifPresent(answers::add));
    return answers.size() == items.size() ? Optional.of(answers) : Optional.empty();
  }

  Optional<CriticalValue> criticalValue(Cell cell, Criterion criterion, long nullReplicates) {
    Query window = Query.levels(criterion.test(), criterion.alpha(), criterion.alpha());
    return criticalValue(cell, criterion, window, nullReplicates);
  }

  Optional<CriticalValue> criticalValue(
      Cell cell, Criterion criterion, Query window, long nullReplicates) {
    return calibrator.criticalValue(model.nullCell(cell), criterion, window, nullReplicates);
  }

  Optional<Rate> rate(Cell cell, Criterion criterion, Counts counts) {
    return criticalValue(cell, criterion, counts.nullReplicates())
        .flatMap(
            critical ->
                exceedances(cell, criterion, critical.thresholds(), counts.replicates())
                    .map(above -> Rate.of(criterion, critical, counts.replicates(), above)));
  }

  Optional<Exceedances> exceedances(
      Cell cell, Criterion criterion, List<Double> thresholds, long replicates) {
    Query query = Query.exceedances(criterion.test(), criterion.calibration(), thresholds);
    return ask(cell, query, replicates).map(Exceedances.class::cast);
  }

  Optional<ErrorSums> errors(Cell cell, Estimator estimator, long replicates) {
    return ask(cell, Query.errors(estimator), replicates).map(ErrorSums.class::cast);
  }

  private Optional<Tally> ask(Cell cell, Query query, long replicates) {
    return ledger.ask(new Source(Phase.POWER, cell), query, replicates).map(Outcome::tally);
  }
}
