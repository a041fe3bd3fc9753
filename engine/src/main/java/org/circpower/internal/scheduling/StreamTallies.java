package org.circpower.internal.scheduling;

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
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.PartialTally;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.tally.Pending;

/**
 * The finished tallies of one stream, and those that have been requested. They are saved as one
 * checkpoint record.
 */
final class StreamTallies {
  private final ReplicateStream stream;
  private final Map<TallyRequest<?>, TallySegments> segments = new LinkedHashMap<>();
  private final Map<TallyRequest<?>, Set<TallySegments.Gap>> wanted = new LinkedHashMap<>();
  private long needed;
  private long computed;

  StreamTallies(ReplicateStream stream) {
    this.stream = stream;
  }

  /**
   * Restores a checkpoint record, but drops the tallies of older versions of the study's tests and
   * estimators.
   */
  void restore(byte[] record, Predicate<TallyRequest<?>> outdated) {
    for (Map.Entry<TallyRequest<?>, TallySegments> entry :
        Bytes.decode(record, StreamTallies::readEntry)) {
      if (!outdated.test(entry.getKey())) {
        segments.put(entry.getKey(), entry.getValue());
      }
    }
  }

  byte[] record() {
    return Bytes.encode(
        segments.entrySet(),
        (entry, out) -> {
          entry.getKey().write(out);
          entry.getValue().write(out);
        });
  }

  private static Map.Entry<TallyRequest<?>, TallySegments> readEntry(DataInput in)
      throws IOException {
    TallyRequest<?> request = TallyRequest.read(in);
    return Map.entry(request, TallySegments.read(request, in));
  }

  Pending<PartialTally> request(TallyRequest<?> request, long count) {
    needed = Math.max(needed, count);
    return segmentsOf(request)
        .first(count, gap -> wanted.computeIfAbsent(request, any -> new HashSet<>()).add(gap));
  }

  /**
   * Blocks that compute all that was found missing since the last call, without drawing any
   * replicate twice.
   */
  List<Block> takeScheduled() {
    NavigableSet<Long> cuts = new TreeSet<>();
    for (Set<TallySegments.Gap> gaps : wanted.values()) {
      gaps.forEach(gap -> Collections.addAll(cuts, gap.from(), gap.to()));
    }
    List<Block> blocks = new ArrayList<>();
    for (long from : cuts) {
      List<TallyRequest<?>> requests = requestsLacking(from);
      if (!requests.isEmpty()) {
        blocks.add(new Block(stream, from, Objects.requireNonNull(cuts.higher(from)), requests));
      }
    }
    wanted.clear();
    return blocks;
  }

  private List<TallyRequest<?>> requestsLacking(long index) {
    List<TallyRequest<?>> requests = new ArrayList<>();
    wanted.forEach(
        (request, gaps) -> {
          if (gaps.stream().anyMatch(gap -> gap.from() <= index && index < gap.to())) {
            requests.add(request);
          }
        });
    return requests;
  }

  /** Takes the block's tallies from the front of the iterator. */
  void add(Block block, Iterator<PartialTally> tallies) {
    block.requests().forEach(request -> segmentsOf(request).add(tallies.next()));
    computed += block.length();
  }

  long computed() {
    return computed;
  }

  long reused() {
    return Math.max(0, needed - computed);
  }

  private TallySegments segmentsOf(TallyRequest<?> request) {
    return segments.computeIfAbsent(request, any -> new TallySegments());
  }
}
