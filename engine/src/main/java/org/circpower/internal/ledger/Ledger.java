package org.circpower.internal.ledger;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.circpower.internal.blocks.Block;
import org.circpower.internal.blocks.Outcome;
import org.circpower.internal.blocks.Query;
import org.circpower.internal.blocks.Simulator;
import org.circpower.internal.blocks.Source;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Definition;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.Study;
import org.circpower.internal.tally.Bytes;

/**
 * The meeting place of those who need results and those who compute them. Asking gives an outcome
 * if it is known, and otherwise notes what is missing, for the next round of tasks. Resuming,
 * extending, stopping at a precision and solving are all no more than asking.
 */
public final class Ledger {
  private static final long MAX_CARRIED_BYTES = 4 << 20;

  private final Study study;
  private final Function<Cell, String> groupOf;
  private final FailureLog failures;
  private final Map<Source, Account> accounts = new LinkedHashMap<>();
  private final Set<Source> asked = new LinkedHashSet<>();
  private final Set<Source> unsaved = new HashSet<>();
  private final Map<String, byte[]> records;
  private Map<String, byte[]> lastSaved;

  public Ledger(
      Study study,
      Function<Cell, String> groupOf,
      Map<String, byte[]> records,
      FailureLog failures) {
    this.study = study;
    this.groupOf = groupOf;
    this.records = records;
    this.lastSaved = records;
    this.failures = failures;
  }

  /** The outcome of a source's first {@code count} replicates. */
  public Optional<Outcome> ask(Source source, Query query, long count) {
    Optional<Outcome> outcome = account(source).ask(query, count);
    if (outcome.isEmpty()) {
      asked.add(source);
    } else {
      failures.note(source, outcome.get().failures());
    }
    return outcome;
  }

  /** What has been asked for in vain since the last call. */
  public List<Block> takeWanted() {
    List<Block> blocks =
        asked.stream().flatMap(source -> account(source).takeWanted().stream()).toList();
    asked.clear();
    return blocks;
  }

  /** Enters the result that {@link Simulator#execute} gave for these blocks. */
  void add(List<Block> task, byte[] result) {
    Iterator<Query> queries = task.stream().flatMap(block -> block.queries().stream()).iterator();
    Iterator<Outcome> outcomes =
        Bytes.decode(result, in -> Outcome.read(queries.next(), in)).iterator();
    for (Block block : task) {
      account(block.source()).add(block, outcomes);
      unsaved.add(block.source());
    }
  }

  /**
   * Saves the records that have changed, if any. The rest of the last save goes along while it is
   * small, so that a save either replaces the last or leaves a large one behind, never a small one.
   */
  boolean saveTo(Checkpoints checkpoints) {
    if (unsaved.isEmpty()) {
      return false;
    }
    Map<String, byte[]> changed = new HashMap<>();
    unsaved.forEach(source -> changed.put(key(source), account(source).record()));
    Map<String, byte[]> carried = new HashMap<>(lastSaved);
    carried.keySet().removeAll(changed.keySet());
    if (carried.values().stream().mapToLong(record -> record.length).sum() <= MAX_CARRIED_BYTES) {
      changed.putAll(carried);
    }
    unsaved.clear();
    lastSaved = changed;
    checkpoints.save(changed);
    return true;
  }

  /** A total over the accounts of one phase. */
  public long total(Phase phase, ToLongFunction<Account> amount) {
    return accounts.entrySet().stream()
        .filter(entry -> entry.getKey().phase() == phase)
        .mapToLong(entry -> amount.applyAsLong(entry.getValue()))
        .sum();
  }

  private Account account(Source source) {
    return accounts.computeIfAbsent(source, this::open);
  }

  private Account open(Source source) {
    Account account = new Account(source);
    byte[] record = records.get(key(source));
    if (record != null) {
      account.restore(record, this::isOutdated);
    }
    return account;
  }

  private boolean isOutdated(Query query) {
    List<? extends Definition> peers =
        query.kind() == Query.Kind.ERRORS ? study.estimators() : study.tests();
    return peers.stream()
        .anyMatch(peer -> peer.id().equals(query.id()) && !peer.version().equals(query.version()));
  }

  private String key(Source source) {
    return groupOf.apply(source.cell()) + "/" + source.key();
  }
}
