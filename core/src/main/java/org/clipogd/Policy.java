package org.clipogd;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A design of your own: one experiment's way to set the probability of treatment from what it has
 * seen. Pass it to {@link Design#of(String, Class)}, or list it in a jar's {@code
 * META-INF/services/org.clipogd.Policy} for the command line's {@code --plugin}.
 *
 * <p>Each replication gets a new instance, which one thread at a time calls: {@link #start}, then
 * {@link #treatmentProbability} and {@link #observe} in turn. Results are reproducible as long as a
 * policy depends on nothing but these calls.
 */
public interface Policy {

  /**
   * Returns this round's probability of treatment, in [0, 1].
   *
   * @param round counted from 1
   */
  double treatmentProbability(long round);

  /** Takes in the arm and the outcome of the round just played. */
  void observe(boolean treated, double outcome);

  /** Returns the design's name. For a class {@code MyRule} the default is {@code my-rule}. */
  default String name() {
    String simple = getClass().getSimpleName();
    String words = simple.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    return words.isEmpty() ? "policy" : words;
  }

  /** Returns the parameters that {@code name:key=value} may set, with their defaults. */
  default Map<String, Double> defaults() {
    return Map.of();
  }

  /**
   * Prepares for an experiment.
   *
   * @param rounds its horizon
   * @param parameters a value for each key of {@link #defaults}
   */
  default void start(long rounds, Map<String, Double> parameters) {}

  /**
   * Returns the array that holds all that this policy learns, if it keeps it all in one. A
   * checkpoint then copies the array out and back in, and can resume in the middle of a horizon.
   * With the default, null, the replications that were under way start again.
   */
  default double @Nullable [] memory() {
    return null;
  }
}
