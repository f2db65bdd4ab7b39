package org.clipogd;

/** The code that advances replications. The choice changes the speed, and never a result. */
public enum Kernel {
  /**
   * The vector kernel where it pays, and otherwise the scalar one: for a job too small to wait for
   * the JIT compiler, and on a JVM that runs vectors slowly, where one log message says why.
   */
  AUTO,
  /** SIMD lanes through the Vector API. It needs {@code --add-modules jdk.incubator.vector}. */
  VECTOR,
  /** Plain Java, which runs anywhere. */
  SCALAR
}
