package org.circpower.internal.scheduling;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.PartialTally;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.study.RunSummary;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.tally.Pending;
import org.circpower.internal.tally.Tally;

/**
 * The tallies that are known, from checkpoints or from finished tasks, and the gaps in those that
 * were requested. Resuming, extending, stopping at a precision and solving need nothing else: each
 * requests what it needs, and only the gaps are simulated.
 */
public final class TallyCache {
  private static final long MAX_CARRIED_BYTES = 4 << 20;

  private final StudyDefinition study;
  private final UnaryOperator<Cell> groupOf;
  private final Checkpoints checkpoints;
  private final FailureLog failures = new FailureLog();
  private final Map<ReplicateStream, StreamTallies> streams = new LinkedHashMap<>();
  private final Set<ReplicateStream> asked = new LinkedHashSet<>();
  private final Set<ReplicateStream> unsaved = new HashSet<>();
  private final Map<String, Long> computed = new TreeMap<>();
  private final Map<String, Long> reused = new TreeMap<>();

  /** The records of the last save, and those that were loaded since. */
  private Map<String, byte[]> lastSaved = new HashMap<>();

  /** {@code groupOf} gives the cell whose key starts the names of a cell's checkpoint records. */
  public TallyCache(StudyDefinition study, UnaryOperator<Cell> groupOf, Checkpoints checkpoints) {
    this.study = study;
    this.groupOf = groupOf;
    this.checkpoints = checkpoints;
    for (Phase phase : Phase.values()) {
      computed.put(phase.toString(), 0L);
      reused.put(phase.toString(), 0L);
    }
  }

  /** The tally of a stream's first {@code count} replicates. Any that are missing are scheduled. */
  public <T extends Tally> Pending<T> request(
      ReplicateStream stream, TallyRequest<T> request, long count) {
    Pending<PartialTally> part = talliesOf(stream).request(request, count);
    if (!part.isReady()) {
      asked.add(stream);
    }
    return part.ifReady(whole -> failures.note(stream, whole.failures()))
        .map(whole -> request.tallyType().cast(whole.tally()));
  }

  /** What has been scheduled since the last call. */
  public List<Block> takeScheduled() {
    List<Block> blocks =
        asked.stream().flatMap(stream -> talliesOf(stream).takeScheduled().stream()).toList();
    asked.clear();
    return blocks;
  }

  /** Enters the result that {@link Simulator#execute} gave for these blocks. */
  void add(List<Block> task, byte[] result) {
    Iterator<TallyRequest<?>> requests =
        task.stream().flatMap(block -> block.requests().stream()).iterator();
    Iterator<PartialTally> tallies =
        Bytes.decode(result, in -> PartialTally.read(requests.next(), in)).iterator();
    for (Block block : task) {
      talliesOf(block.stream()).add(block, tallies);
      unsaved.add(block.stream());
    }
  }

  /**
   * Saves the records that have changed, if any. If the other records of the previous save are
   * small, they are saved again too. The new save then replaces the previous one, so small saves do
   * not pile up.
   */
  boolean save() {
    if (unsaved.isEmpty()) {
      return false;
    }
    Map<String, byte[]> changed = new HashMap<>();
    unsaved.forEach(stream -> changed.put(key(stream), talliesOf(stream).record()));
    Map<String, byte[]> carried = new HashMap<>(lastSaved);
    carried.keySet().removeAll(changed.keySet());
    if (isSmall(carried)) {
      changed.putAll(carried);
    }
    unsaved.clear();
    lastSaved = changed;
    checkpoints.save(changed);
    return true;
  }

  private static boolean isSmall(Map<String, byte[]> records) {
    return records.values().stream().mapToLong(record -> record.length).sum() <= MAX_CARRIED_BYTES;
  }

  /** Forgets saved streams that will not be requested again, and adds them to the totals. */
  public void release(Predicate<ReplicateStream> finished) {
    for (ReplicateStream stream : streams.keySet().stream().filter(finished).toList()) {
      StreamTallies tallies = Objects.requireNonNull(streams.remove(stream));
      computed.merge(stream.phase().toString(), tallies.computed(), Long::sum);
      reused.merge(stream.phase().toString(), tallies.reused(), Long::sum);
      failures.close(stream);
    }
    if (!isSmall(lastSaved)) {
      lastSaved = new HashMap<>();
    }
  }

  /** The totals of the released streams. */
  public RunSummary summary(Map<String, Long> evaluated) {
    return new RunSummary(new RunMetrics(computed, reused, evaluated), failures.failures());
  }

  private StreamTallies talliesOf(ReplicateStream stream) {
    return streams.computeIfAbsent(stream, this::open);
  }

  private StreamTallies open(ReplicateStream stream) {
    StreamTallies tallies = new StreamTallies(stream);
    String key = key(stream);
    checkpoints
        .load(key)
        .ifPresent(
            record -> {
              tallies.restore(record, this::isOutdated);
              lastSaved.put(key, record);
            });
    return tallies;
  }

  private boolean isOutdated(TallyRequest<?> request) {
    List<? extends Component> peers =
        request.statistics().isEmpty() ? study.estimators() : study.tests();
    Map<String, String> versions = request.versions();
    return peers.stream()
        .anyMatch(peer -> !versions.getOrDefault(peer.id(), peer.version()).equals(peer.version()));
  }

  private String key(ReplicateStream stream) {
    return groupOf.apply(stream.cell()).key() + "/" + stream.key();
  }
}
