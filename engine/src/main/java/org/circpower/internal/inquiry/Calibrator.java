package org.circpower.internal.inquiry;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.circpower.internal.blocks.Query;
import org.circpower.internal.blocks.Simulator;
import org.circpower.internal.blocks.Source;
import org.circpower.internal.ledger.Ledger;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.NullLaw;
import org.circpower.internal.study.Phase;
import org.circpower.internal.tally.Window;

/** Critical values from a ledger, worked out once for all the cells that share a null cell. */
final class Calibrator {
  private record Key(Cell nullCell, Criterion criterion, Query window, long replicates) {}

  private final Ledger ledger;
  private final Map<Key, CriticalValue> known = new HashMap<>();

  Calibrator(Ledger ledger) {
    this.ledger = ledger;
  }

  /**
   * Empty until the null replicates are done.
   *
   * @param window a query whose levels include the criterion's
   */
  Optional<CriticalValue> criticalValue(
      Cell nullCell, Criterion criterion, Query window, long replicates) {
    Key key = new Key(nullCell, criterion, window, criterion.isEmpirical() ? replicates : 0);
    Optional<CriticalValue> found = Optional.ofNullable(known.get(key));
    if (found.isEmpty()) {
      found = criterion.isEmpirical() ? estimate(key) : Optional.of(fromTheory(key));
      found.ifPresent(value -> known.put(key, value));
    }
    return found;
  }

  private static CriticalValue fromTheory(Key key) {
    Criterion criterion = key.criterion;
    NullLaw law = Simulator.theory(criterion.test(), criterion.calibration(), key.nullCell).law();
    return CriticalValue.exactly(law.criticalValue(criterion.alpha()));
  }

  private Optional<CriticalValue> estimate(Key key) {
    Function<Window.Bracket, Optional<Window>> recount =
        bracket -> window(key, Query.within(key.criterion.test(), bracket));
    return window(key, key.window)
        .flatMap(
            first ->
                CriticalValue.estimate(
                    key.criterion.alpha(),
                    key.replicates,
                    first.size(),
                    rank -> first.select(rank, recount)));
  }

  private Optional<Window> window(Key key, Query query) {
    return ledger
        .ask(new Source(Phase.NULL, key.nullCell), query, key.replicates)
        .map(outcome -> (Window) outcome.tally());
  }
}
