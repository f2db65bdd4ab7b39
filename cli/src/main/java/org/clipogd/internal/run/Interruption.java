package org.clipogd.internal.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a run save its checkpoint on Ctrl-C or SIGTERM, by holding the JVM's exit for a moment. */
public final class Interruption implements AutoCloseable {
  private static final int GRACE_SECONDS = 5;

  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread hook = new Thread(this::holdExit, "clipogd-interruption");
  private volatile boolean requested;

  void watch() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Whether the JVM has begun to exit. Spark then fails its jobs, perhaps before our own hook has
   * run.
   */
  public static boolean isUnderWay() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  boolean isRequested() {
    return requested;
  }

  private void holdExit() {
    requested = true;
    try {
      ended.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    ended.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is exiting, and the hook has just been released.
    }
  }
}
