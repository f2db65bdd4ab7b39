package org.clipogd.internal.option;

import java.util.List;
import java.util.Map;
import org.clipogd.internal.population.Features;

/**
 * What a {@code serve} request holds in place of files.
 *
 * @param arrays columns of numbers, by their keys
 * @param kept columns to carry through, by their names
 * @param formulas texts, by the names of their designs
 */
public record Inline(
    Map<String, double[]> arrays,
    FeatureOptions.Columns features,
    Map<String, double[]> kept,
    Map<String, String> formulas) {
  public static final Inline NONE =
      new Inline(
          Map.of(), new FeatureOptions.Columns(Features.NONE, List.of()), Map.of(), Map.of());

  public static final String FORMULAS = "formulas";

  boolean hasFeatures() {
    return !features.values().isEmpty();
  }
}
