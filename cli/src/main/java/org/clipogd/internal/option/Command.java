package org.clipogd.internal.option;

import java.util.List;
import java.util.stream.Stream;

/** The commands, with what their help says of them. */
public enum Command {
  SIMULATE(
      "Compare designs on one population at one horizon.",
      "With no options: bernoulli, neyman and clip-ogd on a synthetic population.",
      "simulate --data outcomes.csv --design etc --design clip-ogd:step=0.25"),
  SCALE(
      "See how regret grows over many horizons, with fitted slopes and a report.",
      "The default designs are bernoulli and clip-ogd.",
      "scale --population gaussian --design clip-ogd --rounds 1e3..1e8 --out study",
      "scale --population gaussian --design clip-ogd --sweep step=0.02..2:12log --out steps"),
  PLAN(
      "Find how many units an experiment needs, and whether adapting pays.",
      "The default designs are bernoulli and clip-sdt. The units are redrawn unless they are fresh,"
          + " and a file is resampled.",
      "plan --population binary:rate1=0.055,rate0=0.05",
      "plan --pilot last-month.csv --y spend --lift 3%"),
  REPRODUCE(
      "Make the paper's figures and table, with error bars.",
      "Without data they are made from a synthetic stand-in.",
      "reproduce --reps 512 --out paper"),
  TRACE(
      "Give one replication's history: round, p, z, y, and any covariates, groups and reports.",
      "It is the very history that simulate plays. The default design is the formula, or clip-ogd.",
      "trace --design clip-ogd --rounds 1000 --replication 3 | clipogd analyze -"),
  ANALYZE(
      "Give the effect, its interval, p-value and lift from an experiment's log or export.",
      "",
      "analyze test.csv --z variant --treated coupon --control none --y sales --p 0.5"),
  NEXT(
      "Give a design's next probability of treatment, from the log of a running experiment.",
      "The rows must be in the order of assignment. An empty outcome has yet to arrive. Flip the"
          + " coin yourself, and log the probability that you used.",
      "next log.csv --design clip-sdt:warmup=10 --format json"),
  IMPUTE(
      "Make potential outcomes (unit,y1,y0) from a finished experiment.",
      "A unit keeps its outcome, and the other is made up. To plan or simulate from an experiment,"
          + " a pilot is as a rule the better way.",
      "impute trial.csv --treatment arm --outcome sales --method resample > outcomes.csv"),
  DESIGNS("List the designs, with their parameters, defaults and sources.", ""),
  ESTIMATORS("List the estimators, with their parameters and sources.", ""),
  POPULATIONS("List the generated populations, with their parameters and defaults.", ""),
  MEASURES("List the measures, with their parameters and defaults.", ""),
  SERVE(
      "Stay warm for other programs: one JSON request a line in, one reply a line out.",
      "A request has an id, a command (any but reproduce and serve), and that command's options,"
          + " with _ for -. It ends when its input does.",
      "serve <<< '{\"id\": 7, \"command\": \"simulate\", \"designs\": [\"clip-ogd\"]}'");

  public final String summary;
  public final String details;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  public final List<String> examples;

  Command(String summary, String details, String... examples) {
    this.summary = summary;
    this.details = details;
    this.examples = List.of(examples);
  }

  /** The command as it is typed. */
  public String word() {
    return Type.word(this);
  }

  /** Returns the command's options, in the order of its help. */
  public List<Option<?>> options() {
    return Stream.concat(DataOptions.ALL.stream(), RunOptions.ALL.stream())
        .filter(option -> option.commands().contains(this))
        .toList();
  }

  /** Whether it gives a row for each of several designs. */
  public boolean compares() {
    return this == SIMULATE || this == SCALE || this == PLAN;
  }
}
