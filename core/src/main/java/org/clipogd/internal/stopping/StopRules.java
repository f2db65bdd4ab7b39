package org.clipogd.internal.stopping;

import java.util.List;
import org.clipogd.Parameter;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Registry;

/** The registry of rules for stopping. */
public final class StopRules {
  /** The default rule's name. */
  public static final String DEFAULT = "obrien-fleming";

  static final Registry<StopRule> CATALOG =
      new Registry<>(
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
                      new StopRule.Anytime(
                          given.real(
                              "at",
                              share -> share >= 1e-6 && share <= 1e6,
                              "a share above 0, such as 0.5"))),
              new Entry<>(
                  "naive",
                  "The plain test at every look, to show what peeking costs.",
                  "common practice",
                  List.of(),
                  given -> new StopRule.Naive())));

  private StopRules() {}
}
