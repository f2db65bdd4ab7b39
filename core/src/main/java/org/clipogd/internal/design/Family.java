package org.clipogd.internal.design;

/** A design with its parameters, waiting for a horizon. */
@FunctionalInterface
public interface Family {

  /**
   * The rule for a run of {@code rounds}, or a refusal.
   *
   * @param neymanProbability p* of the units, or NaN where they are not known
   */
  Rule rule(long rounds, double neymanProbability);
}
