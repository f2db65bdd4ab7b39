package org.clipogd.internal.engine;

/**
 * A cluster did not play a wave. Nothing of that wave was reported, so a study's state can still be
 * saved.
 */
public final class BackendFailure extends RuntimeException {
  /** Its message names the cause and the mend. */
  public BackendFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
