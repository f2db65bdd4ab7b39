package org.clipogd;

/**
 * A simulated quantity. Whatever is undefined or not finite is NaN.
 *
 * @param value the estimate
 * @param standardError its Monte Carlo standard error, which one replication leaves undefined
 */
public record Estimate(double value, double standardError) {

  /** A quantity that is undefined. */
  public static final Estimate MISSING = new Estimate(Double.NaN, Double.NaN);

  /** Replaces what is not finite with NaN. */
  public Estimate {
    standardError =
        Double.isFinite(value) && Double.isFinite(standardError) ? standardError : Double.NaN;
    value = Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns whether the value is undefined. The result's warnings say why. */
  public boolean isMissing() {
    return Double.isNaN(value);
  }
}
