package org.circpower.internal.ledger;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.circpower.internal.blocks.Block;
import org.circpower.internal.blocks.Outcome;
import org.circpower.internal.blocks.Query;
import org.circpower.internal.blocks.Source;
import org.circpower.internal.tally.Bytes;

/** All that is known of one source, and all that is wanted of it. It is one checkpoint record. */
public final class Account {
  private final Source source;
  private final Map<Query, Series> series = new LinkedHashMap<>();
  private final Map<Query, Set<Series.Gap>> wanted = new LinkedHashMap<>();
  private long needed;
  private long computed;

  Account(Source source) {
    this.source = source;
  }

  /** Takes in a record, less what older versions of the study's tests and estimators left there. */
  void restore(byte[] record, Predicate<Query> outdated) {
    for (Map.Entry<Query, Series> entry : Bytes.decode(record, Account::readEntry)) {
      if (!outdated.test(entry.getKey())) {
        series.put(entry.getKey(), entry.getValue());
      }
    }
  }

  byte[] record() {
    return Bytes.encode(
        series.entrySet(),
        (entry, out) -> {
          entry.getKey().write(out);
          entry.getValue().write(out);
        });
  }

  private static Map.Entry<Query, Series> readEntry(DataInput in) throws IOException {
    Query query = Query.read(in);
    return Map.entry(query, Series.read(query, in));
  }

  Optional<Outcome> ask(Query query, long count) {
    needed = Math.max(needed, count);
    return seriesOf(query)
        .first(count, gap -> wanted.computeIfAbsent(query, any -> new HashSet<>()).add(gap));
  }

  /** Blocks that fill every gap met since the last call, and draw no replicate twice. */
  List<Block> takeWanted() {
    NavigableSet<Long> cuts = new TreeSet<>();
    for (Set<Series.Gap> gaps : wanted.values()) {
      gaps.forEach(gap -> Collections.addAll(cuts, gap.from(), gap.to()));
    }
    List<Block> blocks = new ArrayList<>();
    for (long from : cuts) {
      List<Query> queries = queriesLacking(from);
      if (!queries.isEmpty()) {
        blocks.add(new Block(source, from, Objects.requireNonNull(cuts.higher(from)), queries));
      }
    }
    wanted.clear();
    return blocks;
  }

  private List<Query> queriesLacking(long index) {
    List<Query> queries = new ArrayList<>();
    wanted.forEach(
        (query, gaps) -> {
          if (gaps.stream().anyMatch(gap -> gap.from() <= index && index < gap.to())) {
            queries.add(query);
          }
        });
    return queries;
  }

  /** Takes the block's outcomes from the front of the iterator. */
  void add(Block block, Iterator<Outcome> outcomes) {
    block.queries().forEach(query -> seriesOf(query).add(outcomes.next()));
    computed += block.length();
  }

  public long computed() {
    return computed;
  }

  public long reused() {
    return Math.max(0, needed - computed);
  }

  private Series seriesOf(Query query) {
    return series.computeIfAbsent(query, any -> new Series());
  }
}
