package org.clipogd.internal.stopping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.LruCache;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;

/**
 * When a run is looked at, and by which rule it stops. It is checked when made.
 *
 * @param shares of the planned units, rising. A run's end is a look, whether it is among them or
 *     not.
 * @param text the rule as it was typed
 */
public record Looks(List<Double> shares, String text, StopRule rule) {

  /** The grid cannot tell looks apart that are nearer than this share of the later. */
  private static final double NEAREST = 1e-4;

  private record Question(StopRule rule, List<Long> rounds, long planned, double level) {}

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
    return new Looks(shares, rule, StopRules.CATALOG.parse(rule).value());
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

  /** Refuses a run that is too short to have each look at a round of its own. */
  public void checkRounds(long planned) {
    if (rounds(planned).stream().distinct().count() < count()) {
      throw Reason.INVALID_VALUE.refusal(
          "%d looks do not fit in %s: two would come after the same unit. Take fewer looks, or more"
              + " units.",
          count(), Numbers.counted(planned, "unit"));
    }
  }

  /**
   * Returns the boundary of a run of {@code planned} rounds, for a two-sided test at this level.
   */
  public Boundary boundary(long planned, double level) {
    return boundary(rounds(planned), planned, level);
  }

  /** The bound of a look after this many units, which these looks came before. */
  public double boundAfter(long units, long planned, double level) {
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
    return boundary(rounds, planned, level).lastBound();
  }

  private List<Long> rounds(long planned) {
    return Stream.concat(shares.stream().filter(share -> share < 1), Stream.of(1.0))
        .map(share -> round(share, planned))
        .toList();
  }

  /** ⌈share·T⌉, where 0.07 of 100 is 7 although its double is a little more. */
  private static long round(double share, long planned) {
    double units = share * (double) planned;
    return Math.max(1, (long) Math.ceil(units - 2 * Math.ulp(units)));
  }

  /**
   * A spending rule's bounds depend on the shares alone, so horizons with the same ones share them.
   */
  private Boundary boundary(List<Long> rounds, long planned, double level) {
    long divisor =
        rule.spends()
            ? rounds.stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.valueOf(planned), BigInteger::gcd)
                .longValue()
            : 1;
    List<Long> reduced = rounds.stream().map(round -> round / divisor).toList();
    return new Boundary(
        List.copyOf(rounds),
        BOUNDS.get(new Question(rule, reduced, planned / divisor, level), Looks::bounds));
  }

  private static List<Double> bounds(Question question) {
    List<Long> rounds = question.rounds;
    long[] distinct = rounds.stream().mapToLong(Long::longValue).distinct().toArray();
    double[] bounds = question.rule.bounds(distinct, question.planned, question.level);
    return IntStream.range(0, rounds.size())
        .mapToObj(
            look ->
                rounds.lastIndexOf(rounds.get(look)) == look
                    ? bounds[Arrays.binarySearch(distinct, rounds.get(look))]
                    : Double.POSITIVE_INFINITY)
        .toList();
  }
}
