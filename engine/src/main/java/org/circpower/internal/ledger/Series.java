package org.circpower.internal.ledger;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.circpower.internal.blocks.Outcome;
import org.circpower.internal.blocks.Query;
import org.circpower.internal.tally.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The finished parts of one query on one source. Neighbouring parts are joined as they come, so
 * that memory does not grow with the replicates, except at the counts that someone has asked for.
 */
final class Series {
  /** Replicates from {@code from} to {@code to}, exclusive. */
  record Gap(long from, long to) {}

  private final List<Long> stops;

  /** They overlap only where a count was asked for after a longer part had passed it. */
  private final List<Outcome> parts;

  Series() {
    this(new ArrayList<>(1), new ArrayList<>(1));
  }

  private Series(List<Long> stops, List<Outcome> parts) {
    this.stops = stops;
    this.parts = parts;
  }

  /** The outcome of the first {@code count} replicates, or else what is missing from it. */
  Optional<Outcome> first(long count, Consumer<Gap> missing) {
    if (!stops.contains(count)) {
      stops.add(count);
    }
    List<Outcome> chain = new ArrayList<>();
    boolean whole = true;
    for (long reached = 0; reached < count; ) {
      Outcome next = next(reached, count);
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
    return whole ? chain.stream().reduce(Outcome::then) : Optional.empty();
  }

  /** Of the parts between two indices, the longest of those that start first. */
  private @Nullable Outcome next(long from, long to) {
    Outcome best = null;
    for (Outcome part : parts) {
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

  void add(Outcome outcome) {
    Outcome joined = outcome;
    Outcome before = takeNeighbour(outcome.from(), Outcome::to);
    if (before != null) {
      joined = before.then(joined);
    }
    Outcome after = takeNeighbour(outcome.to(), Outcome::from);
    parts.add(after == null ? joined : joined.then(after));
  }

  private @Nullable Outcome takeNeighbour(long boundary, ToLongFunction<Outcome> edge) {
    for (int i = 0; i < parts.size() && !stops.contains(boundary); i++) {
      if (edge.applyAsLong(parts.get(i)) == boundary) {
        return parts.remove(i);
      }
    }
    return null;
  }

  void write(DataOutput out) throws IOException {
    Bytes.writeAll(stops, (stop, to) -> to.writeLong(stop), out);
    Bytes.writeAll(parts, Outcome::write, out);
  }

  static Series read(Query query, DataInput in) throws IOException {
    return new Series(
        Bytes.readAll(DataInput::readLong, in),
        Bytes.readAll(from -> Outcome.read(query, from), in));
  }
}
