package org.clipogd.internal.estimator;

import java.util.List;
import org.clipogd.internal.input.Catalog;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Parameter;

/**
 * An estimator as a user asked for it.
 *
 * @param text as typed, which names it in results
 */
public record NamedEstimator(String text, EstimatorStatement statement) {
  public static final NamedEstimator DEFAULT = new NamedEstimator("ht", new HorvitzThompson());

  public static final Catalog<EstimatorStatement> CATALOG =
      new Catalog<>(
          "estimator",
          List.of(
              new Entry<>(
                  "ht",
                  "Weights each outcome by its probability. Unbiased, but it pays for the outcomes'"
                      + " distance from zero.",
                  "Horvitz, Thompson (1952)",
                  List.of(),
                  given -> new HorvitzThompson()),
              new Entry<>(
                  "aipw",
                  "Weights the outcome less its arm's running mean. Unbiased, and as a rule far"
                      + " more precise.",
                  "Augmented inverse probability weighting, as in arXiv 2511.19905",
                  List.of(new Parameter("start", "0", "the prediction of the first outcome")),
                  given ->
                      new Aipw(
                          given.real("start", Limits::isOutcome, "at most 1e50 in magnitude"))),
              new Entry<>(
                  "hajek",
                  "The difference of the arms' weighted means, and under a fixed probability the"
                      + " difference in means. Slightly biased, and blind to where zero is.",
                  "Hájek (1971)",
                  List.of(),
                  given -> new Hajek()),
              new Entry<>(
                  "ridge",
                  "As aipw, with predictions from a ridge regression on the covariates. Unbiased."
                      + " It is meant for outcomes and covariates on a unit scale.",
                  "Chen, Ge, Qian, Harshaw (2025), arXiv 2511.19905",
                  List.of(),
                  given -> new Ridge(0, 1))));

  /** The estimator that {@code text} names. */
  public static NamedEstimator of(String text) {
    return new NamedEstimator(text, CATALOG.parse(text));
  }
}
