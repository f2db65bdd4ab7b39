package org.clipogd;

/** How a request was run: all that may differ between two runs of it. */
public interface Run {
  /** Returns {@link Kernel#VECTOR} if any design ran on it, and otherwise {@link Kernel#SCALAR}. */
  Kernel kernel();

  /** Returns the most threads that worked at once. */
  int threads();

  /** Returns the seconds spent simulating. */
  double seconds();

  /** Returns the rounds simulated in a second, summed over replications. */
  double roundsPerSecond();
}
