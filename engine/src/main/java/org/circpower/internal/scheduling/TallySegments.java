package org.circpower.internal.scheduling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.circpower.internal.simulation.PartialTally;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.tally.Pending;
import org.jspecify.annotations.Nullable;

/**
 * The finished parts of one request on one stream. Neighbouring parts are joined as they arrive, so
 * that memory does not grow with the number of replicates. They are not joined across a count that
 * has been requested.
 */
final class TallySegments {
  /** Replicates from {@code from} to {@code to}, exclusive. */
  record Gap(long from, long to) {}

  private final List<Long> stops;

  /**
   * Parts overlap only if a count was requested that lies inside a part that was already finished.
   */
  private final List<PartialTally> parts;

  TallySegments() {
    this(new ArrayList<>(1), new ArrayList<>(1));
  }

  private TallySegments(List<Long> stops, List<PartialTally> parts) {
    this.stops = stops;
    this.parts = parts;
  }

  /** The tally of the first {@code count} replicates, or else what is missing from it. */
  Pending<PartialTally> first(long count, Consumer<Gap> missing) {
    if (!stops.contains(count)) {
      stops.add(count);
    }
    List<PartialTally> chain = new ArrayList<>();
    boolean whole = true;
    for (long reached = 0; reached < count; ) {
      PartialTally next = next(reached, count);
      long resumes = next == null ? count : next.from();
      if (resumes > reached) {
        missing.accept(new Gap(reached, resumes));
        whole = false;
      }
      if (next != null) {
        chain.add(next);
      }
      reached = next == null ? count : next.to();
    }
    return whole
        ? Pending.ready(chain.stream().reduce(PartialTally::then).orElseThrow())
        : Pending.scheduled();
  }

  /** Of the parts between two indices, the longest of those that start first. */
  private @Nullable PartialTally next(long from, long to) {
    PartialTally best = null;
    for (PartialTally part : parts) {
      if (part.from() >= from
          && part.to() <= to
          && (best == null
              || part.from() < best.from()
              || (part.from() == best.from() && part.to() > best.to()))) {
        best = part;
      }
    }
    return best;
  }

  void add(PartialTally tally) {
    PartialTally joined = tally;
    PartialTally before = takeNeighbour(tally.from(), PartialTally::to);
    if (before != null) {
      joined = before.then(joined);
    }
    PartialTally after = takeNeighbour(tally.to(), PartialTally::from);
    parts.add(after == null ? joined : joined.then(after));
  }

  private @Nullable PartialTally takeNeighbour(long boundary, ToLongFunction<PartialTally> edge) {
    for (int i = 0; i < parts.size() && !stops.contains(boundary); i++) {
      if (edge.applyAsLong(parts.get(i)) == boundary) {
        return parts.remove(i);
      }
    }
    return null;
  }

  void write(DataOutput out) throws IOException {
    Bytes.writeAll(stops, (stop, to) -> to.writeLong(stop), out);
    Bytes.writeAll(parts, PartialTally::write, out);
  }

  static TallySegments read(TallyRequest<?> request, DataInput in) throws IOException {
    return new TallySegments(
        Bytes.readAll(DataInput::readLong, in),
        Bytes.readAll(from -> PartialTally.read(request, from), in));
  }
}
