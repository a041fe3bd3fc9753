package org.circpower.jobs.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;

/** Holds up the end of the process after Ctrl-C or a kill, until finished work has been saved. */
final class Interruption implements AutoCloseable {
  /** Hadoop runs hooks from high to low. Spark stops at 40, and file systems close at 10. */
  private static final int PRIORITY = 100;

  /** A simulation notices sooner than this. Any other step has nothing to save. */
  private static final long NOTICE_SECONDS = 2;

  private static final long SAVE_SECONDS = 20;

  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread hook = new Thread(this::holdUp, "circpower-interruption");
  private final boolean onSpark;
  private final Runnable farewell;
  private volatile boolean requested;
  private volatile boolean noticed;
  private volatile boolean finished;

  /** {@code farewell} runs last, unless the command has finished after all. */
  Interruption(boolean onSpark, Runnable farewell) {
    this.onSpark = onSpark;
    this.farewell = farewell;
    if (onSpark) {
      ShutdownHookManager.get().addShutdownHook(hook, PRIORITY, 2 * SAVE_SECONDS, TimeUnit.SECONDS);
    } else {
      Runtime.getRuntime().addShutdownHook(hook);
    }
  }

  /** Whoever is told yes gets the time to save. */
  boolean isRequested() {
    noticed = requested;
    return noticed;
  }

  void finish() {
    finished = true;
  }

  private void holdUp() {
    requested = true;
    try {
      if (!ended.await(NOTICE_SECONDS, TimeUnit.SECONDS) && noticed) {
        ended.await(SAVE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!finished) {
      farewell.run();
    }
  }

  @Override
  public void close() {
    ended.countDown();
    try {
      if (onSpark) {
        ShutdownHookManager.get().removeShutdownHook(hook);
      } else {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    } catch (IllegalStateException e) {
      // The hooks are running already.
    }
  }
}
