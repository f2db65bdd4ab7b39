package org.clipogd.internal.design;

import org.clipogd.PolicyException;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;
import org.clipogd.internal.input.Limits;

/**
 * Watches a probability that may leave (0, 1), with no branch. {@link Sum#VIOLATIONS} keeps the
 * gravest mark so far: 1 for a probability of 0 or 1, and for one that is no probability at all, a
 * large number that is the larger the earlier its round.
 */
public final class Positivity {
  private static final double FAILED = 2.0 * Limits.ROUNDS;

  private Positivity() {}

  /** Counts a round whose probability, known to lie in [0, 1], is 0 or 1. */
  static void count(Value p, Variable violations) {
    violations.add(p.times(p.minus(1)).isEqual(0).select(1, 0));
  }

  /** Marks a round, and keeps in {@code culprit} the probability that made the gravest mark. */
  static void watch(Value p, Value t, Variable gravest, Variable culprit) {
    Value product = p.times(p.minus(1));
    Value mark =
        product.isLess(0).select(0, product.isEqual(0).select(1, t.negated().plus(FAILED)));
    Value isGraver = gravest.get().isLess(mark);
    gravest.set(isGraver.select(mark, gravest.get()));
    culprit.set(isGraver.select(p, culprit.get()));
  }

  /** Whether a mark stops the run. */
  public static boolean isFailure(double mark) {
    return mark > 1;
  }

  /** The error for such a mark. */
  public static PolicyException failure(String design, long replication, double mark, double p) {
    return failure(design, replication, (long) (FAILED - mark), p);
  }

  /** Returns {@code p} if it lies in [0, 1]. */
  static double check(String design, long replication, long t, double p) {
    if (!(p >= 0 && p <= 1)) {
      throw failure(design, replication, t, p);
    }
    return p;
  }

  private static PolicyException failure(String design, long replication, long t, double p) {
    return new PolicyException(
        design, replication, t, "its probability is " + p + ", and must lie in [0, 1]", null);
  }
}
