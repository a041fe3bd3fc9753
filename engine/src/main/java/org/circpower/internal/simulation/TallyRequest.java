package org.circpower.internal.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.tally.ErrorSums;
import org.circpower.internal.tally.Exceedances;
import org.circpower.internal.tally.JointCounts;
import org.circpower.internal.tally.OrderStatisticWindow;
import org.circpower.internal.tally.OrderStatisticWindow.Bracket;
import org.circpower.internal.tally.OrderStatisticWindow.Focus;
import org.circpower.internal.tally.Tally;
import org.circpower.internal.tally.WindowCollector;

/**
 * What to tally over the replicates of a stream. A request names all that its answer depends on, so
 * a checkpoint is reused exactly when it still answers it.
 */
public sealed interface TallyRequest<T extends Tally> {
  /** The statistics that it reads. One about an estimator has none. */
  List<StatisticKey> statistics();

  /** The version of each test or estimator that it reads, by id. */
  default Map<String, String> versions() {
    return statistics().stream()
        .collect(Collectors.toMap(StatisticKey::id, StatisticKey::version, (one, same) -> one));
  }

  Class<T> tallyType();

  T readTally(DataInput in) throws IOException;

  /** In the form that checkpoints have: its kind, what it reads, and its numbers. */
  void write(DataOutput out) throws IOException;

  /** A request about the values of one statistic. */
  sealed interface OfStatistic<T extends Tally> extends TallyRequest<T> {
    StatisticKey statistic();

    Tally.Collector collector();

    @Override
    default List<StatisticKey> statistics() {
      return List.of(statistic());
    }
  }

  record CountsAbove(StatisticKey statistic, List<Double> thresholds)
      implements OfStatistic<Exceedances> {
    @Override
    public Class<Exceedances> tallyType() {
      return Exceedances.class;
    }

    @Override
    public Tally.Collector collector() {
      return new Exceedances.Counter(thresholds);
    }

    @Override
    public Exceedances readTally(DataInput in) throws IOException {
      return Exceedances.read(in, thresholds);
    }

    @Override
    public void write(DataOutput out) throws IOException {
      encode(this, "EXCEEDANCES", thresholds, out);
    }
  }

  /** The values within a bracket that lie near the critical values of a range of levels. */
  record OrderStatistics(StatisticKey statistic, double smallest, double largest, Bracket bracket)
      implements OfStatistic<OrderStatisticWindow> {
    /** A request for all of the same statistic's values within a bracket. */
    public OrderStatistics within(Bracket narrower) {
      return new OrderStatistics(statistic, 0, 1, narrower);
    }

    @Override
    public Class<OrderStatisticWindow> tallyType() {
      return OrderStatisticWindow.class;
    }

    @Override
    public Tally.Collector collector() {
      return new WindowCollector(
          new Focus(smallest, largest, OrderStatisticWindow.CAPACITY), bracket);
    }

    @Override
    public OrderStatisticWindow readTally(DataInput in) throws IOException {
      return OrderStatisticWindow.read(in);
    }

    @Override
    public void write(DataOutput out) throws IOException {
      encode(this, "WINDOW", List.of(smallest, largest, bracket.low(), bracket.high()), out);
    }
  }

  /** How often two statistics exceed a threshold each, apart and together. */
  record CountsOfPair(
      StatisticKey first, double firstThreshold, StatisticKey second, double secondThreshold)
      implements TallyRequest<JointCounts> {
    @Override
    public List<StatisticKey> statistics() {
      return List.of(first, second);
    }

    @Override
    public Class<JointCounts> tallyType() {
      return JointCounts.class;
    }

    @Override
    public JointCounts readTally(DataInput in) throws IOException {
      return JointCounts.read(in);
    }

    @Override
    public void write(DataOutput out) throws IOException {
      encode(this, "PAIR", List.of(firstThreshold, secondThreshold), out);
    }
  }

  record EstimationErrors(String id, String version) implements TallyRequest<ErrorSums> {
    @Override
    public List<StatisticKey> statistics() {
      return List.of();
    }

    @Override
    public Map<String, String> versions() {
      return Map.of(id, version);
    }

    @Override
    public Class<ErrorSums> tallyType() {
      return ErrorSums.class;
    }

    @Override
    public ErrorSums readTally(DataInput in) throws IOException {
      return ErrorSums.read(in);
    }

    @Override
    public void write(DataOutput out) throws IOException {
      for (String word : List.of("ERRORS", id, version, "")) {
        out.writeUTF(word);
      }
      out.writeInt(0);
    }
  }

  /** Under any calibration but the permutation one. */
  static CountsAbove above(HypothesisTest test, Calibration calibration, List<Double> thresholds) {
    return new CountsAbove(StatisticKey.of(test, calibration, 0), thresholds);
  }

  static OrderStatistics levels(HypothesisTest test, double smallest, double largest) {
    return new OrderStatistics(StatisticKey.of(test), smallest, largest, Bracket.ALL);
  }

  static EstimationErrors errors(Estimator estimator) {
    return new EstimationErrors(estimator.id(), estimator.version());
  }

  private static void encode(
      TallyRequest<?> request, String kind, List<Double> numbers, DataOutput out)
      throws IOException {
    out.writeUTF(kind);
    for (StatisticKey statistic : request.statistics()) {
      statistic.write(out);
    }
    Bytes.writeAll(numbers, (number, to) -> to.writeDouble(number), out);
  }

  static TallyRequest<?> read(DataInput in) throws IOException {
    String kind = in.readUTF();
    return switch (kind) {
      case "EXCEEDANCES" -> new CountsAbove(StatisticKey.read(in), numbers(in));
      case "WINDOW" -> {
        StatisticKey statistic = StatisticKey.read(in);
        List<Double> x = numbers(in);
        yield new OrderStatistics(statistic, x.get(0), x.get(1), new Bracket(x.get(2), x.get(3)));
      }
      case "PAIR" -> {
        StatisticKey first = StatisticKey.read(in);
        StatisticKey second = StatisticKey.read(in);
        List<Double> x = numbers(in);
        yield new CountsOfPair(first, x.get(0), second, x.get(1));
      }
      case "ERRORS" -> {
        EstimationErrors errors = new EstimationErrors(in.readUTF(), in.readUTF());
        in.readUTF(); // it has no calibration
        numbers(in);
        yield errors;
      }
      default -> throw new IOException("a checkpoint of a later release has the tally " + kind);
    };
  }

  private static List<Double> numbers(DataInput in) throws IOException {
    return Bytes.readAll(DataInput::readDouble, in);
  }
}
