package org.clipogd.internal.estimator;

import java.util.List;
import org.clipogd.Parameter;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.population.Features;

/** An estimator as a user asked for it. */
public record EstimatorSpec(Spec<EstimatorStatement> spec, EstimatorStatement statement) {

  private static final List<Parameter> START =
      List.of(new Parameter("start", "0", "the prediction of the first outcome"));

  public static final Registry<EstimatorStatement> CATALOG =
      new Registry<>(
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
                  START,
                  EstimatorSpec::aipw),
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
                  given -> new Ridge(0, 1)),
              new Entry<>(
                  "means",
                  "The plain difference in means, with no weights. For designs that balance the"
                      + " arms, whose probability may reach 0 or 1.",
                  "Neyman (1923), with the variance of Welch (1947)",
                  List.of(),
                  given -> new Means()),
              new Entry<>(
                  "ols",
                  "As hajek, adjusted by a least-squares fit on the covariates in each arm."
                      + " Slightly biased, and blind to the covariates' scale and to the units'"
                      + " order.",
                  "Lin (2013)",
                  List.of(),
                  given -> new Ols(0, true)),
              new Entry<>(
                  "stabilized",
                  "As aipw, with less weight on the rounds whose probability is near 0 or 1. For"
                      + " bandits.",
                  "Hadad, Hirshberg, Zhan, Wager, Athey (2021)",
                  START,
                  given -> new Stabilized(aipw(given)))));

  public static final EstimatorSpec DEFAULT = of("ht");

  /** The estimators that a finished experiment gets where none is asked for. */
  public static final EstimatorSpec HAJEK = of("hajek");

  public static final EstimatorSpec OLS = of("ols");

  public EstimatorSpec(Spec<EstimatorStatement> spec) {
    this(spec, spec.value());
  }

  private static Aipw aipw(Arguments given) {
    return new Aipw(given.real("start", Limits::isOutcome, "at most 1e50 in magnitude"));
  }

  /** Returns this estimator for a run of this many units with these features. */
  public EstimatorSpec on(Features features, long rounds) {
    return new EstimatorSpec(spec, statement.on(features, rounds));
  }

  /** Returns this estimator with the variance that it had up to release 1.2.0. */
  public EstimatorSpec asFirstReleased() {
    return new EstimatorSpec(spec, statement.asFirstReleased());
  }

  /** Returns the estimator as typed, which names it in results. */
  public String text() {
    return spec.text();
  }

  /** Returns the name, without any parameters. */
  public String name() {
    return spec.entry().name();
  }

  /** The estimator that {@code text} names. */
  public static EstimatorSpec of(String text) {
    return new EstimatorSpec(CATALOG.parse(text));
  }
}
