package org.clipogd.internal.population;

import java.util.List;
import org.clipogd.Parameter;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Registry;

/** The registry of generated populations. */
public final class Generators {
  /** The synthetic stand-in for the paper's data. */
  public static final String STAND_IN = "microfinance-like";

  private static final String OURS = "clipogd";

  public static final Registry<Generator> CATALOG =
      new Registry<>(
          "population",
          List.of(
              gaussian(),
              lognormal(),
              binary(),
              constant(),
              seasonal(),
              linear(),
              grouped(),
              standIn()));

  private Generators() {}

  /** The entry of a user's formula. */
  public static Entry<Generator> entry(String name, Formula formula) {
    return FormulaSpec.entry(name, formula, List.of(), (own, given) -> FormulaGenerator.of(own));
  }

  private static Entry<Generator> gaussian() {
    return new Entry<>(
        "gaussian",
        "Jointly normal outcomes.",
        OURS,
        List.of(
            new Parameter("mean1", "0.6", "mean under treatment"),
            new Parameter("mean0", "0.3", "mean under control"),
            new Parameter("sd1", "0.1", "standard deviation under treatment"),
            new Parameter("sd0", "0.1", "standard deviation under control"),
            new Parameter("correlation", "0", "correlation of a unit's two outcomes")),
        given ->
            new Generator.Gaussian(
                given.real("mean1"),
                given.real("mean0"),
                given.nonNegative("sd1"),
                given.nonNegative("sd0"),
                given.real("correlation", r -> Math.abs(r) <= 1, "from -1 to 1")));
  }

  private static Entry<Generator> lognormal() {
    return new Entry<>(
        "lognormal",
        "Heavy tails, as revenue has. The arms are independent.",
        OURS,
        List.of(
            new Parameter("mu1", "-1", "mean of the logarithm under treatment"),
            new Parameter("mu0", "-1.5", "mean of the logarithm under control"),
            new Parameter("sigma1", "0.75", "standard deviation of the logarithm under treatment"),
            new Parameter("sigma0", "0.5", "standard deviation of the logarithm under control")),
        given ->
            new Generator.Lognormal(
                given.real("mu1"),
                given.real("mu0"),
                given.nonNegative("sigma1"),
                given.nonNegative("sigma0")));
  }

  private static Entry<Generator> binary() {
    return new Entry<>(
        "binary",
        "Conversions: outcomes of 0 or 1. The arms are independent.",
        OURS,
        List.of(
            new Parameter("rate1", "0.3", "chance of a 1 under treatment"),
            new Parameter("rate0", "0.1", "chance of a 1 under control")),
        given -> new Generator.Binary(rate(given, "rate1"), rate(given, "rate0")));
  }

  private static double rate(Arguments given, String key) {
    return given.real(key, rate -> rate >= 0 && rate <= 1, "from 0 to 1");
  }

  private static Entry<Generator> constant() {
    return new Entry<>(
        "constant",
        "The same outcomes in every round.",
        OURS,
        List.of(
            new Parameter("y1", "0.7", "outcome under treatment"),
            new Parameter("y0", "0.3", "outcome under control")),
        given -> new Generator.Constant(given.real("y1"), given.real("y0")));
  }

  private static Entry<Generator> seasonal() {
    return new Entry<>(
        "seasonal",
        "mean1 + w and mean0 - w, with w = amplitude * sin(2 pi t / period), plus normal noise.",
        OURS,
        List.of(
            new Parameter("mean1", "0.6", "mean under treatment"),
            new Parameter("mean0", "0.4", "mean under control"),
            new Parameter("amplitude", "0.2", "size of the swing"),
            new Parameter("period", "10000", "rounds in a cycle"),
            new Parameter("sd", "0.05", "standard deviation of each arm's noise")),
        given ->
            new Generator.Seasonal(
                given.real("mean1"),
                given.real("mean0"),
                given.real("amplitude"),
                given.real("period", period -> period >= 1, "1 or more"),
                given.nonNegative("sd")));
  }

  private static Entry<Generator> linear() {
    return new Entry<>(
        "linear",
        "Covariates uniform on (-1, 1). Each arm is its mean + slope * sum(x) / sqrt(covariates),"
            + " plus normal noise.",
        OURS,
        List.of(
            new Parameter("covariates", "3", "how many, from 1 to 8"),
            new Parameter("mean1", "0.6", "mean under treatment"),
            new Parameter("mean0", "0.3", "mean under control"),
            new Parameter("slope", "0.3", "how much the covariates matter"),
            new Parameter("sd1", "0.2", "standard deviation of the noise under treatment"),
            new Parameter("sd0", "0.05", "standard deviation of the noise under control")),
        given ->
            new Generator.Linear(
                Features.numbered((int) given.whole("covariates", 1, Limits.FEATURES), 0),
                given.real("mean1"),
                given.real("mean0"),
                given.real("slope"),
                given.nonNegative("sd1"),
                given.nonNegative("sd0")));
  }

  private static Entry<Generator> grouped() {
    return new Entry<>(
        "grouped",
        "Two groups. The arms' means are (high, low) in g1 and (low, high) in g2, plus normal"
            + " noise.",
        OURS,
        List.of(
            new Parameter("share", "0.5", "chance of being in g1"),
            new Parameter("high", "0.8", "the larger mean"),
            new Parameter("low", "0.2", "the smaller mean"),
            new Parameter("sd", "0.05", "standard deviation of each arm's noise")),
        given ->
            new Generator.Grouped(
                rate(given, "share"),
                given.real("high"),
                given.real("low"),
                given.nonNegative("sd")));
  }

  private static Entry<Generator> standIn() {
    return new Entry<>(
        STAND_IN,
        "A synthetic stand-in for the paper's population, with nearly the same moments.",
        "clipogd, after Dai, Gradu, Harshaw (2023) and Groh, McKenzie (2016)",
        List.of(),
        given -> new Generator.MicrofinanceLike());
  }
}
