package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.input.Catalog;

/** The registry of built-in designs. */
public final class Designs {
  static final String PAPER = "Dai, Gradu, Harshaw (2023), arXiv 2305.17187";

  public static final Catalog<Family> CATALOG =
      new Catalog<>(
          "design",
          List.of(
              GradientDesigns.clipOgd(),
              GradientDesigns.stronglyConvex(),
              TrackingRule.entry(),
              FixedRule.bernoulli(),
              FixedRule.neyman(),
              CommitRule.entry(),
              BiasedCoinRule.entry(),
              Exp3Rule.entry()));

  private Designs() {}
}
