package org.clipogd;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.clipogd.internal.stopping.Looks;

/**
 * When an experiment is looked at, and the rule by which it stops: {@code obrien-fleming}, {@code
 * pocock}, {@code anytime}, {@code anytime:at=0.25} or {@code naive}. It stops where the ordinary
 * result shows the alternative at the stricter level of the look's bound.
 *
 * <p>It is immutable and thread-safe. A bad argument throws {@link IllegalArgumentException}.
 */
public final class Stopping {
  final Looks looks;

  final boolean isFinal;

  private Stopping(Looks looks) {
    this(looks, false);
  }

  private Stopping(Looks looks, boolean isFinal) {
    this.looks = looks;
    this.isFinal = isFinal;
  }

  /** Returns this many evenly spaced looks, up to 100, the last being the end. */
  public static Stopping evenly(String rule, int looks) {
    return new Stopping(Looks.evenly(looks, Objects.requireNonNull(rule, "rule")));
  }

  /** Returns looks after these rising shares of the planned units. The end is a look too. */
  public static Stopping at(String rule, double... shares) {
    return new Stopping(
        Looks.at(
            Arrays.stream(Objects.requireNonNull(shares, "shares")).boxed().toList(),
            Objects.requireNonNull(rule, "rule")));
  }

  /**
   * Returns this rule with a stop for futility, wherever the predictive power at a look before the
   * end is below this, such as 0.1. It does not bind: the bounds for efficacy stay as they are.
   */
  public Stopping withFutility(double predictivePower) {
    return new Stopping(looks.withFutility(predictivePower), isFinal);
  }

  /**
   * Returns this rule for {@linkplain Observations#analyzeLook a look} that ends the test before
   * its planned units are in, and so spends all the type I error that is left. A simulated run's
   * last look always does.
   */
  public Stopping ending() {
    return new Stopping(looks, true);
  }

  /** Returns the rule as it was written. */
  public String rule() {
    return looks.text();
  }

  /** Returns the shares of the planned units after which the looks come. */
  public List<Double> shares() {
    return looks.shares();
  }

  /** Returns whether a look's bound depends on the earlier looks, as with a spending function. */
  public boolean dependsOnEarlierLooks() {
    return looks.rule().spends();
  }

  /** Returns the rule as it was written, and the shares. */
  @Override
  public String toString() {
    return looks.text() + " at " + looks.shares();
  }
}
