package org.circpower.jobs.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;

/** Holds up the end of the process after Ctrl-C or a kill, until finished work has been saved. */
final class Interruption implements AutoCloseable {
  /** Hadoop runs hooks from high to low. Spark stops at 40, and file systems close at 10. */
  private static final int PRIORITY = 100;

  private static final long PATIENCE_SECONDS = 10;

  private final CountDownLatch saved = new CountDownLatch(1);
  private final Runnable hook = this::holdUp;
  private volatile boolean requested;

  Interruption() {
    ShutdownHookManager.get()
        .addShutdownHook(hook, PRIORITY, PATIENCE_SECONDS + 1, TimeUnit.SECONDS);
  }

  boolean isRequested() {
    return requested;
  }

  private void holdUp() {
    requested = true;
    try {
      saved.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    saved.countDown();
    try {
      ShutdownHookManager.get().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hooks are running already.
    }
  }
}
