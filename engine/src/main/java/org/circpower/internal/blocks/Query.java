package org.circpower.internal.blocks;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.tally.ErrorSums;
import org.circpower.internal.tally.Exceedances;
import org.circpower.internal.tally.Tally;
import org.circpower.internal.tally.Window;
import org.circpower.internal.tally.WindowCollector;

/**
 * What to tally over the replicates of a {@link Source}. A query names all that its answer depends
 * on, so a checkpoint is reused exactly when it still answers the question.
 *
 * @param id of a test or an estimator
 * @param calibration whose statistic is meant, or {@link Calibration#EMPIRICAL} for the test's own
 */
public record Query(
    Kind kind, String id, String version, String calibration, List<Double> arguments) {
  public enum Kind {
    /** An {@link Exceedances}; the arguments are its thresholds. */
    EXCEEDANCES,
    /** A {@link Window}; the arguments are its two levels and its two bounds. */
    WINDOW,
    /** An estimator's {@link ErrorSums}. */
    ERRORS
  }

  public static Query exceedances(
      IndependenceTest test, String calibration, List<Double> thresholds) {
    return new Query(Kind.EXCEEDANCES, test.id(), test.version(), calibration, thresholds);
  }

  /** The statistic's values around the critical values for a range of levels. */
  public static Query levels(IndependenceTest test, double smallest, double largest) {
    return window(test, smallest, largest, Window.Bracket.ALL);
  }

  /** All of the statistic's values within a bracket. */
  public static Query within(IndependenceTest test, Window.Bracket bracket) {
    return window(test, 0, 1, bracket);
  }

  public static Query errors(Estimator estimator) {
    return new Query(Kind.ERRORS, estimator.id(), estimator.version(), "", List.of());
  }

  private static Query window(
      IndependenceTest test, double smallest, double largest, Window.Bracket bracket) {
    List<Double> arguments = List.of(smallest, largest, bracket.low(), bracket.high());
    return new Query(Kind.WINDOW, test.id(), test.version(), Calibration.EMPIRICAL, arguments);
  }

  /** An empty tally for a query of a statistic. */
  Tally.Collector collector() {
    if (kind == Kind.EXCEEDANCES) {
      return new Exceedances.Counter(arguments);
    }
    Window.Bracket bracket = new Window.Bracket(arguments.get(2), arguments.get(3));
    return new WindowCollector(
        new Window.Focus(arguments.get(0), arguments.get(1), Window.CAPACITY), bracket);
  }

  Tally readTally(DataInput in) throws IOException {
    return switch (kind) {
      case EXCEEDANCES -> Exceedances.read(in);
      case WINDOW -> Window.read(in);
      case ERRORS -> ErrorSums.read(in);
    };
  }

  public void write(DataOutput out) throws IOException {
    out.writeUTF(kind.name());
    out.writeUTF(id);
    out.writeUTF(version);
    out.writeUTF(calibration);
    Bytes.writeAll(arguments, (argument, to) -> to.writeDouble(argument), out);
  }

  public static Query read(DataInput in) throws IOException {
    return new Query(
        Kind.valueOf(in.readUTF()),
        in.readUTF(),
        in.readUTF(),
        in.readUTF(),
        Bytes.readAll(DataInput::readDouble, in));
  }
}
