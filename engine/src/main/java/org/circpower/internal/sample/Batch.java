package org.circpower.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.ReplicateRandom;
import org.jspecify.annotations.Nullable;

/**
 * A reusable buffer of consecutive replicates of one cell, for one thread. A task draws and
 * evaluates a batch at a time. No number depends on where a batch begins or ends.
 */
public final class Batch {
  /**
   * Up to this size a replicate has a lane of its own, and above it is spread over all lanes. The
   * two add in different orders, so nothing but n may decide between them.
   */
  public static final int LARGEST_IN_ONE_LANE = 256;

  /** Lanes stand idle while a batch's last searches end, which matters less in a long one. */
  private static final int MOST_REPLICATES = 256;

  /** A batch and its phasors then fit in a core's second cache. */
  private static final int MOST_PAIRS = 6400;

  private final Function<String, ReplicateRandom> streams;
  private final List<LaneGroup> groups;
  private final int groupCapacity;
  private final @Nullable RuntimeException[] failures;
  private final Sample sample;
  private final List<IntConsumer> steps = new ArrayList<>();
  private long start;
  private int count;
  private boolean stepsDone;

  /** {@code streams} gives the cell's random streams for a use. */
  public Batch(int n, int capacity, Function<String, ReplicateRandom> streams) {
    this.streams = streams;
    sample = new Sample(n);
    groupCapacity = n <= LARGEST_IN_ONE_LANE ? Columns.LANES : 1;
    // A batch of one large replicate uses the buffer that it was drawn in, without a copy.
    groups =
        capacity == 1 && groupCapacity == 1
            ? List.of(sample.group())
            : IntStream.iterate(0, offset -> offset < capacity, offset -> offset + groupCapacity)
                .mapToObj(offset -> new LaneGroup(n, groupCapacity, offset))
                .toList();
    failures = new RuntimeException[capacity];
  }

  /** The capacity at which replicates of this size cost least. */
  public static int capacityFor(int n) {
    int room = Math.min(MOST_REPLICATES, MOST_PAIRS / n);
    return n > LARGEST_IN_ONE_LANE ? 1 : room - room % Columns.LANES;
  }

  /** Empties the batch, for the replicates from one index to another, exclusive. */
  public void select(long from, long to) {
    start = from;
    count = (int) (to - from);
    stepsDone = false;
    Arrays.fill(failures, null);
    for (int g = 0; g < groups.size(); g++) {
      groups.get(g).useUpTo(count);
    }
  }

  public int capacity() {
    return failures.length;
  }

  public int count() {
    return count;
  }

  /** The index in its study of the replicate at this position. */
  public long index(int position) {
    return start + position;
  }

  /** A random stream for each {@link #index}, independent of those for any other use. */
  public ReplicateRandom streams(String use) {
    return streams.apply(use);
  }

  /** The buffer for all code that takes one replicate at a time. Sharing it shares its caches. */
  public Sample sample() {
    return sample;
  }

  /** The replicates, in order, for code that takes them a group at a time. */
  public List<LaneGroup> groups() {
    return groups;
  }

  /** Keeps the contents of {@link #sample} as the replicate at this position. */
  public void store(int position) {
    LaneGroup group = groups.get(position / groupCapacity);
    if (!group.equals(sample.group())) {
      group.store(position - group.offset(), sample);
    }
  }

  /** Puts the replicate at this position in {@link #sample}. */
  public void load(int position) {
    LaneGroup group = groups.get(position / groupCapacity);
    if (!group.equals(sample.group())) {
      group.load(position - group.offset(), sample);
    }
  }

  public void fail(int position, RuntimeException cause) {
    failures[position] = cause;
  }

  /** Why the replicate could not be drawn, or null if it was. */
  public @Nullable RuntimeException failure(int position) {
    return failures[position];
  }

  /**
   * Adds a step that reads {@link #sample}, and is told the replicate's position.
   *
   * @return what takes every step on each replicate that was drawn, unless that has been done
   */
  public Runnable forEachReplicate(IntConsumer step) {
    steps.add(step);
    return this::takeSteps;
  }

  private void takeSteps() {
    for (int position = 0; position < count && !stepsDone; position++) {
      if (failures[position] == null) {
        load(position);
        for (int i = 0; i < steps.size(); i++) {
          steps.get(i).accept(position);
        }
      }
    }
    stepsDone = true;
  }
}
