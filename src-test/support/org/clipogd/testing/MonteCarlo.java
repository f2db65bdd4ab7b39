package org.clipogd.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.clipogd.Estimate;

/** The one tolerance of every statistical test. */
public final class MonteCarlo {
  /** A right answer lies farther out once in 16,000 comparisons. */
  public static final double STANDARD_ERRORS = 4;

  /** References are given to nine decimals. */
  private static final double ROUNDING = 1e-9;

  private MonteCarlo() {}

  /**
   * The standard deviation of independent estimates of one thing, over the standard error that they
   * claim.
   */
  public static double spreadOverError(List<Estimate> estimates) {
    double n = estimates.size();
    double mean = estimates.stream().mapToDouble(Estimate::value).sum() / n;
    double spread =
        estimates.stream().mapToDouble(each -> Math.pow(each.value() - mean, 2)).sum() / (n - 1);
    double claimed =
        estimates.stream().mapToDouble(each -> Math.pow(each.standardError(), 2)).sum() / n;
    return Math.sqrt(spread / claimed);
  }

  /** Asserts that independent estimates of one thing spread as their standard errors say. */
  public static void assertCalibrated(String what, List<Estimate> estimates) {
    double n = estimates.size();
    // The relative standard error of a sample variance of near-normal values.
    assertThat(Math.pow(spreadOverError(estimates), 2))
        .as(what)
        .isCloseTo(1, within(STANDARD_ERRORS * Math.sqrt(2 / (n - 1))));
  }

  /** Asserts what a plan promises of its size: the truth is within three of its standard errors. */
  public static void assertSize(String what, Estimate units, double exact) {
    assertThat(units.value()).as(what).isCloseTo(exact, within(3 * units.standardError()));
  }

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
