package org.clipogd.internal.stopping;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.clipogd.internal.input.Catalog;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Parameter;
import org.clipogd.internal.math.Normal;

/** A way to set the bound that |Z| must pass at each look. Implementations are values. */
public interface StopRule extends Serializable {
  /** The default rule's name. */
  String DEFAULT = "obrien-fleming";

  Catalog<StopRule> CATALOG =
      new Catalog<>(
          "stopping rule",
          List.of(
              new Entry<>(
                  DEFAULT,
                  "Strict early, and nearly the plain test at the end.",
                  "Lan, DeMets (1983), after O'Brien, Fleming (1979)",
                  List.of(),
                  given -> Spending.OBRIEN_FLEMING),
              new Entry<>(
                  "pocock",
                  "Nearly one bound for all looks. It stops sooner, and needs more units at most.",
                  "Lan, DeMets (1983), after Pocock (1977)",
                  List.of(),
                  given -> Spending.POCOCK),
              new Entry<>(
                  "anytime",
                  "Holds for any looks, past the plan too.",
                  "Waudby-Smith, Arbour, Sinha, Kennedy, Ramdas (2024)",
                  List.of(
                      new Parameter("at", "0.5", "the share of the units at which it is tightest")),
                  given ->
                      new Anytime(
                          given.real(
                              "at",
                              share -> share >= 1e-6 && share <= 1e6,
                              "a share above 0, such as 0.5"))),
              new Entry<>(
                  "naive",
                  "The plain test at every look, to show what peeking costs.",
                  "common practice",
                  List.of(),
                  given -> new Naive())));

  /**
   * The bounds of a two-sided test. An infinite one is never passed.
   *
   * @param rounds those of the looks, rising
   * @param level one less the chance of a false positive
   */
  double[] bounds(long[] rounds, long planned, double level);

  /** Whether it keeps that level over several looks, where the estimates are normal. */
  default boolean isSound() {
    return true;
  }

  /** Whether a look's bound depends on the earlier looks. */
  default boolean spends() {
    return false;
  }

  /** The plain test's bound at every look. */
  record Naive() implements StopRule {
    @Override
    public double[] bounds(long[] rounds, long planned, double level) {
      double[] bounds = new double[rounds.length];
      Arrays.fill(bounds, Normal.criticalValue(level));
      return bounds;
    }

    @Override
    public boolean isSound() {
      return false;
    }
  }

  /**
   * Robbins's normal mixture, as an asymptotic confidence sequence.
   *
   * @param at the share of the planned units at which it is tightest
   */
  record Anytime(double at) implements StopRule {
    /** Before this a standard error is too rough. */
    private static final long FEWEST_UNITS = 100;

    @Override
    public double[] bounds(long[] rounds, long planned, double level) {
      double surprise = -2 * StrictMath.log(1 - level);
      double best = surprise + StrictMath.log1p(surprise);
      return Arrays.stream(rounds)
          .mapToDouble(
              round -> {
                double x = best * (double) round / (double) planned / at;
                return round < FEWEST_UNITS
                    ? Double.POSITIVE_INFINITY
                    : Math.sqrt((1 + 1 / x) * (StrictMath.log1p(x) + surprise));
              })
          .toArray();
    }
  }
}
