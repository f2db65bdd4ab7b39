package org.clipogd.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.clipogd.Estimate;

/** The one tolerance of every statistical test. */
public final class MonteCarlo {
  /** A right answer lies farther out once in 16,000 comparisons. */
  public static final double STANDARD_ERRORS = 4;

  /** References are given to nine decimals. */
  private static final double ROUNDING = 1e-9;

  private MonteCarlo() {}

  /** Asserts agreement with an exact value. */
  public static void assertAgrees(String what, Estimate estimate, double exact) {
    assertAgrees(what, estimate, exact, 0);
  }

  /** Asserts agreement with a reference that has a standard error of its own. */
  public static void assertAgrees(
      String what, Estimate estimate, double reference, double referenceError) {
    double tolerance =
        STANDARD_ERRORS * Math.hypot(estimate.standardError(), referenceError) + ROUNDING;
    assertThat(estimate.value()).as(what).isCloseTo(reference, within(tolerance));
  }
}
