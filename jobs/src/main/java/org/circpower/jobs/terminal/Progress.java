package org.circpower.jobs.terminal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.circpower.internal.text.Formats;

/**
 * Shows how much of a piece of work is done and how long the rest will take. On a terminal it
 * redraws one line; elsewhere it writes plain lines, ever more rarely. Any thread may advance it.
 */
public final class Progress implements AutoCloseable {
  /** The launcher sets this, because Java cannot tell whether standard error is a terminal. */
  private static final String TERMINAL_PROPERTY = "circpower.terminal";

  private static final String CLEAR_LINE = "\r\033[K";

  /** A line that wraps could not be redrawn, so wrapping is off while one is written. */
  private static final String UNWRAPPED = "\033[?7l%s\033[?7h";

  private static final int BAR_WIDTH = 20;
  private static final double SLOW_SECONDS = 2;

  /** Before either, a cold JVM would put the time left at many times the truth. */
  private static final int WARM_PERCENT = 20;

  private static final double WARM_SECONDS = 20;

  private static final double REDRAW_SECONDS = 0.2;
  private static final double MIN_LINE_SECONDS = 5;
  private static final double MAX_LINE_SECONDS = 300;

  /** A writer that shows progress in its own way, and so gets no lines about it. */
  public interface Display {
    void show(String label, double share, OptionalDouble secondsLeft);
  }

  private final PrintWriter err;
  private final String label;
  private final double total;
  private final boolean terminal;
  private final DoubleSupplier elapsed;
  private double began;
  private double done;
  private double nextShown = SLOW_SECONDS;
  private boolean started;
  private boolean shown;
  private boolean closed;

  /** {@code elapsed} gives the seconds since the work began. */
  Progress(PrintWriter err, String label, double total, boolean terminal, DoubleSupplier elapsed) {
    this.err = err;
    this.label = label;
    this.total = total;
    this.terminal = terminal;
    this.elapsed = elapsed;
  }

  /** Shows nothing for two seconds. Work is in any unit that is proportional to time. */
  public static Progress ifSlow(PrintWriter err, String label, double totalWork) {
    long start = System.nanoTime();
    boolean terminal = Boolean.getBoolean(TERMINAL_PROPERTY);
    return new Progress(err, label, totalWork, terminal, () -> (System.nanoTime() - start) / 1e9);
  }

  public synchronized void advance(double work) {
    done += work;
    if (!closed && !isComplete() && seconds() >= nextShown) {
      show();
    }
  }

  /**
   * Sets the work done in all. The first call starts the clock and shows at once; the last closes.
   */
  public synchronized void reach(double work) {
    if (!started) {
      started = true;
      began = elapsed.getAsDouble();
      if (!(err instanceof Display)) {
        show();
      }
    }
    advance(work - done);
    if (isComplete()) {
      close();
    }
  }

  /** Writes a line of its own above the bar. */
  public synchronized void note(String line) {
    err.println(terminal ? CLEAR_LINE + line : line);
    if (terminal && shown && !closed) {
      show();
    }
    err.flush();
  }

  @Override
  public synchronized void close() {
    boolean open = !closed;
    closed = true;
    if (open && shown && err instanceof Display display) {
      display.show(label, share(), OptionalDouble.empty());
    } else if (open && shown) {
      String outcome = isComplete() ? "done in " : "stopped at " + percent() + "% after ";
      note(label + ": " + outcome + Formats.duration(seconds()));
    }
  }

  private synchronized void show() {
    double seconds = seconds();
    OptionalDouble rest =
        done > 0 && (percent() >= WARM_PERCENT || seconds >= WARM_SECONDS)
            ? OptionalDouble.of(seconds * (total - done) / done)
            : OptionalDouble.empty();
    String left = rest.isPresent() ? ", " + Formats.duration(rest.getAsDouble()) + " left" : "";
    if (err instanceof Display display) {
      display.show(label, share(), rest);
      nextShown = seconds + REDRAW_SECONDS;
    } else if (terminal) {
      int filled = percent() * BAR_WIDTH / 100;
      String bar = " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
      err.printf(Locale.ROOT, CLEAR_LINE + UNWRAPPED, label + bar + percent() + "%" + left);
      nextShown = seconds + REDRAW_SECONDS;
    } else {
      err.println(label + ": " + percent() + "%" + left);
      nextShown = seconds + Math.min(MAX_LINE_SECONDS, Math.max(MIN_LINE_SECONDS, seconds / 10));
    }
    err.flush();
    shown = true;
  }

  private double seconds() {
    return elapsed.getAsDouble() - began;
  }

  /** Allows for rounding in a sum of many shares. */
  private boolean isComplete() {
    return done >= total * (1 - 1e-9);
  }

  private double share() {
    return isComplete() ? 1 : done / total;
  }

  private int percent() {
    return total > 0 ? (int) Math.min(100, 100 * done / total) : 100;
  }
}
