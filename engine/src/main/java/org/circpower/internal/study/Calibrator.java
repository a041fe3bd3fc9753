package org.circpower.internal.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.NullLaw;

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
    NullLaw law = Criterion.theory(criterion.test(), criterion.calibration(), key.nullCell).law();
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
                    rank -> select(rank, first, recount)));
  }

  private Optional<Window> window(Key key, Query query) {
    return ledger
        .ask(new Source(Phase.NULL, key.nullCell), query, key.replicates)
        .map(outcome -> (Window) outcome.tally());
  }

  /** An order statistic. The first window nearly always has it; otherwise each pass closes in. */
  static OptionalDouble select(
      long rank, Window first, Function<Window.Bracket, Optional<Window>> recount) {
    Window.Bracket bracket = first.locate(rank);
    while (!bracket.isExact()) {
      Optional<Window> closer = recount.apply(bracket);
      if (closer.isEmpty()) {
        return OptionalDouble.empty();
      }
      Window.Bracket next = bracket.and(closer.get().locate(rank));
      if (next.equals(bracket) || next.low() > next.high()) {
        throw new IllegalStateException(
            "a statistic gave different values for the same samples; it must depend on the sample"
                + " alone");
      }
      bracket = next;
    }
    return OptionalDouble.of(bracket.low() + 0.0);
  }
}
