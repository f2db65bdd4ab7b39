package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Parameter;
import org.clipogd.internal.population.Moments;

/** Explore-then-commit: ½ for {@code explore} rounds, then their estimate of p* for ever. */
public record CommitRule(long explore, double smoothing) implements Rule {
  public static final int PROBABILITY = 0;
  public static final int TREATED_SQUARES = 1;
  public static final int CONTROL_SQUARES = 2;

  static Entry<Family> entry() {
    return new Entry<>(
        "etc",
        "Explore-then-commit: a fair coin at first, then the estimated Neyman probability.",
        Designs.PAPER,
        List.of(
            new Parameter("explore", "ceil(T^(1/3))", "rounds of the fair coin"),
            new Parameter("smoothing", "0", "added to both moments; the paper's figures use 1")),
        given -> {
          double smoothing = given.nonNegative("smoothing");
          if (!given.has("explore")) {
            return (rounds, best) -> new CommitRule(ceilingCubeRoot(rounds), smoothing);
          }
          Rule rule = new CommitRule(given.whole("explore", 1, Limits.ROUNDS), smoothing);
          return (rounds, best) -> rule;
        });
  }

  private static long ceilingCubeRoot(long n) {
    long nearest = Math.round(StrictMath.cbrt((double) n));
    return nearest * nearest * nearest < n ? nearest + 1 : nearest;
  }

  /** The probability to commit to, from the sums of Y² in each arm of the explore phase. */
  public double commitment(double treatedSquares, double controlSquares) {
    double s1 = Math.sqrt(smoothing + 2 * treatedSquares / (double) explore);
    double s0 = Math.sqrt(smoothing + 2 * controlSquares / (double) explore);
    // The clip keeps positivity when an arm went unseen.
    return Rule.clipped(Moments.share(s1, s0), 1 / (double) (explore + 1));
  }

  @Override
  public Coin start(long replication) {
    return new Commitment();
  }

  private final class Commitment extends ArrayCoin {
    Commitment() {
      super(3);
      memory[PROBABILITY] = 0.5;
    }

    @Override
    public double probability(long t, double clip, double step) {
      if (t == explore + 1) {
        memory[PROBABILITY] = commitment(memory[TREATED_SQUARES], memory[CONTROL_SQUARES]);
      }
      return memory[PROBABILITY];
    }

    @Override
    public void observe(long t, double step, double p, boolean treated, double y) {
      if (t <= explore) {
        memory[treated ? TREATED_SQUARES : CONTROL_SQUARES] += y * y;
      }
    }
  }
}
