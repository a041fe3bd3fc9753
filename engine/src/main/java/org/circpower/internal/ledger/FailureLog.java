package org.circpower.internal.ledger;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.circpower.internal.blocks.Failures;
import org.circpower.internal.blocks.Source;
import org.circpower.internal.study.Trouble;

/** Gathers failures by culprit. A replicate counts once, however many queries saw it fail. */
public final class FailureLog {
  private final Map<String, Map<Source, Failures>> byCulprit = new TreeMap<>();

  void note(Source source, Failures failures) {
    if (failures.count() > 0) {
      byCulprit
          .computeIfAbsent(failures.culprit(), any -> new HashMap<>())
          .merge(source, failures, (old, now) -> now.count() > old.count() ? now : old);
    }
  }

  public List<Trouble> troubles() {
    return byCulprit.values().stream().map(FailureLog::summarise).toList();
  }

  private static Trouble summarise(Map<Source, Failures> sources) {
    Map.Entry<Source, Failures> first =
        Collections.min(sources.entrySet(), Comparator.comparing(entry -> entry.getKey().key()));
    long count = sources.values().stream().mapToLong(Failures::count).sum();
    return first.getValue().trouble(first.getKey(), count);
  }
}
