package org.circpower.internal.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.ReplicateStream;

/**
 * The replicates that gave a request no result. The model's failures are counted apart from those
 * of the test or estimator.
 */
public record FailureCounts(List<ComponentFailures> byComponent) {
  static final FailureCounts NONE = new FailureCounts(List.of());

  /** The failures of one component, and what went wrong in the first of them. */
  public record ComponentFailures(long count, long firstIndex, String component, String error) {

    ComponentFailures merge(ComponentFailures other) {
      ComponentFailures first = firstIndex <= other.firstIndex ? this : other;
      return new ComponentFailures(count + other.count, first.firstIndex, component, first.error);
    }

    /** A summary of {@code total} failures, with the first as its example. */
    public FailureSummary summary(ReplicateStream stream, long total) {
      return new FailureSummary(component, total, error, stream.phase(), stream.cell(), firstIndex);
    }
  }

  FailureCounts merge(FailureCounts other) {
    Map<String, ComponentFailures> merged = new TreeMap<>();
    Stream.concat(byComponent.stream(), other.byComponent.stream())
        .forEach(one -> merged.merge(one.component, one, ComponentFailures::merge));
    return merged.isEmpty() ? NONE : new FailureCounts(List.copyOf(merged.values()));
  }

  /** A negative count says that another component follows, and 0 that none failed. */
  void write(DataOutput out) throws IOException {
    if (byComponent.isEmpty()) {
      out.writeLong(0);
    }
    for (int i = 0; i < byComponent.size(); i++) {
      ComponentFailures one = byComponent.get(i);
      out.writeLong(i + 1 < byComponent.size() ? -one.count : one.count);
      out.writeLong(one.firstIndex);
      out.writeUTF(one.component);
      out.writeUTF(one.error);
    }
  }

  static FailureCounts read(DataInput in) throws IOException {
    long count = in.readLong();
    if (count == 0) {
      return NONE;
    }
    ComponentFailures one =
        new ComponentFailures(Math.abs(count), in.readLong(), in.readUTF(), in.readUTF());
    return new FailureCounts(List.of(one)).merge(count < 0 ? read(in) : NONE);
  }
}
