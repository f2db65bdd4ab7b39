package org.clipogd.internal.stopping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.LruCache;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;

/**
 * When a run is looked at, and by which rule it stops. It is checked when made.
 *
 * @param shares of the planned units, rising. A run's end is a look, whether it is among them or
 *     not.
 * @param text the rule as it was typed
 * @param futility the predictive power below which a run stops, if it ever does
 */
public record Looks(List<Double> shares, String text, StopRule rule, OptionalDouble futility) {
  /** A test that is made only at the end. */
  public static final Looks AT_END =
      new Looks(List.of(1.0), "naive", new StopRule.Naive(), OptionalDouble.empty());

  /** The grid cannot tell looks apart that are nearer than this share of the later. */
  private static final double NEAREST = 1e-4;

  /** The shares of even looks differ by a little less than they should. */
  private static final double ROUNDING = 1e-9;

  private record Question(
      StopRule rule, List<Long> rounds, long planned, double level, boolean isFinal) {}

  private static final LruCache<Question, List<Double>> BOUNDS = new LruCache<>();

  public Looks {
    shares = List.copyOf(shares);
    Limits.check(
        "the number of looks", shares.size() + (shares.contains(1.0) ? 0 : 1), 1, Limits.LOOKS);
    double last = 0;
    for (double share : shares) {
      if (!(share > 0 && share <= 1)) {
        throw Reason.INVALID_VALUE.refusal(
            "looks has %s, and a share of the planned units must be above 0 and at most 1. Give"
                + " shares such as 0.25,0.5,1.",
            Numbers.rounded(share, 10));
      }
      if (share <= last) {
        throw Reason.INVALID_VALUE.refusal(
            "looks must rise, but %s follows %s. Put them in order, each once.",
            Numbers.rounded(share, 10), Numbers.rounded(last, 10));
      }
      checkApart(last, share);
      last = share;
    }
    if (last < 1) {
      checkApart(last, 1);
    }
    if (futility.isPresent()) {
      checkFutility(futility.getAsDouble(), text, rule);
    }
  }

  private static void checkFutility(double power, String text, StopRule rule) {
    if (!(power > 0 && power < 1)) {
      throw Reason.INVALID_VALUE.refusal(
          "futility is a predictive power, and must lie strictly between 0 and 1, such as 0.1. It"
              + " is %s.",
          Numbers.rounded(power, 10));
    }
    if (!rule.hasEnd()) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{futility} goes by the chance of success at the end, and %s has no end. Use"
              + " {stop=obrien-fleming}, or leave {futility} out.",
          text);
    }
  }

  private static void checkApart(double earlier, double later) {
    if (later - earlier < NEAREST * later) {
      throw Reason.INVALID_VALUE.refusal(
          "The looks at %s and %s are all but one. Keep the later.",
          Numbers.rounded(earlier, 10), Numbers.rounded(later, 10));
    }
  }

  /** Looks at these shares. */
  public static Looks at(List<Double> shares, String rule) {
    return new Looks(shares, rule, StopRules.CATALOG.parse(rule).value(), OptionalDouble.empty());
  }

  /** Returns these looks with a stop where the predictive power is below this. */
  public Looks withFutility(double power) {
    return new Looks(shares, text, rule, OptionalDouble.of(power));
  }

  /** Makes {@code count} looks, evenly spaced. */
  public static Looks evenly(long count, String rule) {
    Limits.check("the number of looks", count, 1, Limits.LOOKS);
    return at(
        LongStream.rangeClosed(1, count).mapToObj(look -> (double) look / (double) count).toList(),
        rule);
  }

  /** How many looks a run has, with its end. */
  public int count() {
    return shares.size() + (shares.contains(1.0) ? 0 : 1);
  }

  /** Whether they keep their level where the estimates are normal. */
  public boolean areSound() {
    return rule.isSound() || count() == 1;
  }

  /**
   * Refuses a run that is too short to have each look at a round of its own, or has no look at
   * which to be futile.
   */
  public void checkRounds(long planned) {
    if (futility.isPresent() && count() == 1) {
      throw Reason.MISSING_OPTION.refusal(
          "{futility} stops a run at a look before its end, and there is none. Ask for more, such"
              + " as {looks=4}.");
    }
    if (rounds(planned).stream().distinct().count() < count()) {
      throw Reason.INVALID_VALUE.refusal(
          "%d looks do not fit in %s: two would come after the same unit. Take fewer looks, or more"
              + " units.",
          count(), Numbers.counted(planned, "unit"));
    }
  }

  /** The size from which on every run has each look at a round of its own. */
  public long fewestRounds() {
    List<Double> all = sharesWithEnd();
    double nearest =
        IntStream.range(1, all.size())
            .mapToDouble(look -> all.get(look) - all.get(look - 1))
            .min()
            .orElse(1);
    return (long) Math.ceil((1 - ROUNDING) / nearest);
  }

  /** The sizes at which one more look can stop a run, so that the power jumps. */
  public LongStream jumps() {
    long first = rule.firstRound();
    return sharesWithEnd().stream().mapToLong(share -> leastPlanned(share, first)).distinct();
  }

  /** The least size whose look at a share comes no sooner than a round. */
  private static long leastPlanned(double share, long round) {
    long planned = (long) Math.min((double) (round - 1) / share, (double) Limits.ROUNDS);
    while (planned < Limits.ROUNDS && round(share, planned) < round) {
      planned++;
    }
    return planned;
  }

  /**
   * Returns the boundary of a run of {@code planned} rounds, for a two-sided test at this level.
   */
  public Boundary boundary(long planned, double level) {
    return boundary(rounds(planned), planned, level, false);
  }

  /**
   * Returns the boundary up to a look after this many units, which these looks came before.
   *
   * @param isFinal whether that look ends the test, even if the planned units are not in
   */
  public Boundary upTo(long units, long planned, double level, boolean isFinal) {
    List<Long> rounds =
        new ArrayList<>(shares.stream().map(share -> round(share, planned)).toList());
    long last = rounds.isEmpty() ? 0 : rounds.get(rounds.size() - 1);
    if (last >= units) {
      throw Reason.INVALID_VALUE.refusal(
          "looks lists the earlier looks, and the one at %s is not earlier: the log has %,d of the"
              + " %,d planned units. Leave out this look and later ones.",
          Numbers.rounded(shares.get(shares.size() - 1), 10), units, planned);
    }
    if (last == planned && rule.spends()) {
      throw Reason.INVALID_VALUE.refusal(
          "The look at 1 ended the test, and %s has nothing left for another. Report that look's"
              + " result. Only a test under anytime may go on past its plan.",
          text);
    }
    checkApart((double) last / (double) planned, (double) units / (double) planned);
    rounds.add(units);
    return boundary(rounds, planned, level, isFinal);
  }

  private List<Double> sharesWithEnd() {
    return Stream.concat(shares.stream().filter(share -> share < 1), Stream.of(1.0)).toList();
  }

  private List<Long> rounds(long planned) {
    return sharesWithEnd().stream().map(share -> round(share, planned)).toList();
  }

  /** ⌈share·T⌉, where 0.07 of 100 is 7 although its double is a little more. */
  private static long round(double share, long planned) {
    double units = share * (double) planned;
    return Math.max(1, (long) Math.ceil(units - 2 * Math.ulp(units)));
  }

  /**
   * A spending rule's bounds depend on the shares alone, so horizons with the same ones share them.
   */
  private Boundary boundary(List<Long> rounds, long planned, double level, boolean isFinal) {
    long divisor =
        rule.spends()
            ? rounds.stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.valueOf(planned), BigInteger::gcd)
                .longValue()
            : 1;
    List<Long> reduced = rounds.stream().map(round -> round / divisor).toList();
    long end = isFinal ? rounds.get(rounds.size() - 1) : planned;
    double critical = futility.isPresent() ? Normal.criticalValue(level) : Double.NaN;
    return new Boundary(
        List.copyOf(rounds),
        BOUNDS.get(new Question(rule, reduced, planned / divisor, level, isFinal), Looks::bounds),
        rounds.stream()
            .map(
                round ->
                    futility.isPresent() && round < Math.min(end, planned)
                        ? new PredictivePower((double) round / (double) planned, critical)
                            .bound(futility.getAsDouble())
                        : Double.NaN)
            .toList());
  }

  /**
   * The type I error of the two-sided test whose looks so far came at some rounds, and whose last
   * is at the planned end.
   *
   * @param variances of the sum of the units' terms at each of those looks. A spending rule takes
   *     them to grow as the rounds do; here they go on growing as they last did.
   */
  public double typeOneError(
      List<Long> rounds, List<Double> variances, long planned, double level, boolean isFinal) {
    List<Long> all = new ArrayList<>(rounds);
    List<Double> times = new ArrayList<>(variances);
    int last = rounds.size() - 1;
    if (!isFinal && rounds.get(last) < planned) {
      double growth =
          (variances.get(last) - variances.get(last - 1))
              / (double) (rounds.get(last) - rounds.get(last - 1));
      all.add(planned);
      times.add(variances.get(last) + growth * (double) (planned - rounds.get(last)));
    }
    // The grid cannot follow a step that adds next to nothing.
    for (int look = 1; look < times.size(); look++) {
      times.set(look, Math.max(times.get(look), (1 + NEAREST) * times.get(look - 1)));
    }
    BrownianGrid walk = new BrownianGrid(times.stream().mapToDouble(Double::doubleValue).toArray());
    double error = 0;
    for (double bound : boundary(all, planned, level, isFinal).bounds()) {
      error += 2 * walk.chance(bound, Double.POSITIVE_INFINITY);
      walk.pass(-bound, bound);
    }
    return error;
  }

  private static List<Double> bounds(Question question) {
    List<Long> rounds = question.rounds;
    long[] distinct = rounds.stream().mapToLong(Long::longValue).distinct().toArray();
    double[] bounds =
        question.rule.bounds(distinct, question.planned, question.level, question.isFinal);
    return IntStream.range(0, rounds.size())
        .mapToObj(
            look ->
                rounds.lastIndexOf(rounds.get(look)) == look
                    ? bounds[Arrays.binarySearch(distinct, rounds.get(look))]
                    : Double.POSITIVE_INFINITY)
        .toList();
  }
}
