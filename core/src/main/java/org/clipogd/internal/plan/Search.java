package org.clipogd.internal.plan;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.DrawTally;
import org.jspecify.annotations.Nullable;

/**
 * One design's search for its size. A few draws scout the ladder for a guess. Then a window of
 * rungs moves until it holds the crossing, and gains draws until that is precise enough.
 *
 * <p>Every choice depends on finished tallies alone, so a resumed search takes the same steps.
 */
final class Search {
  private static final long FIRST_SIZE = 64;
  private static final long SCOUTING_DRAWS = 16;
  private static final int LONGEST_LEAP = 8;

  /** A standard error from few draws is rough, so they grow by at most this factor at a time. */
  private static final int MOST_GROWTH = 4;

  /** Draws are added as if the precision asked for more, since a second pass costs its start. */
  private static final double MARGIN = 1.05;

  /** How much less a replication is worth for sharing its draw, where the arms are independent. */
  private static final double DESIGN_EFFECT = 5.5;

  /** A search gives up its precision at this many times the draws that it expected to need. */
  private static final int PATIENCE = 64;

  /** The first window must expect so many replications on the rarer side of the target. */
  private static final int FEWEST_MISSES = 100;

  /** Rungs from the crossing at which the curve is sketched, for its figure. */
  private static final List<Integer> SKETCH = List.of(-12, -8, -5, -3, 3);

  private final Recipe design;
  private final Goal goal;
  private final Meter meter;
  private final Ladder ladder;
  private final NavigableMap<Long, Rung> rungs = new TreeMap<>();
  private double guess = FIRST_SIZE;
  private @Nullable Crossing crossing;
  private double work;
  private boolean isOver;

  Search(Recipe design, Goal goal, Meter meter) {
    this.design = design;
    this.goal = goal;
    this.meter = meter;
    ladder = new Ladder(design, goal.maxRounds());
  }

  Recipe design() {
    return design;
  }

  /** Every rung that was simulated, shortest first. */
  List<Rung> rungs() {
    return List.copyOf(rungs.values());
  }

  /** Where it ended, unless that lies past the ladder. */
  Optional<Crossing> crossing() {
    return Optional.ofNullable(crossing);
  }

  /** The rung that its answer rests on: the one at the crossing, or else the top one. */
  Optional<Rung> decisive() {
    return crossing().map(Crossing::above).or(() -> Optional.ofNullable(rungs.get(ladder.top())));
  }

  /** Leaps up the ladder until the intervals' width puts the crossing within a doubling. */
  void scout(LongToDoubleFunction effect) {
    for (long rounds = ladder.above(FIRST_SIZE); ; ) {
      Rung rung = measure(List.of(rounds), SCOUTING_DRAWS).get(0);
      double error =
          rung.tally().mean(Measure.ROBUST_WIDTH).value()
              / (2 * Normal.criticalValue(goal.confidence()));
      double root = goal.standardErrors() * error / effect.applyAsDouble(rounds);
      guess = Double.isNaN(root) ? (double) rounds : (double) rounds * root * root;
      // Where events are too rare to have been seen, the intervals have no width and no power.
      if (guess <= 2.0 * (double) rounds && rung.power().value() >= goal.power() / 2) {
        return;
      }
      if (rounds == ladder.top()) {
        guess = (double) rounds;
        isOver = isClearlyShort(rung);
        return;
      }
      rounds =
          ladder.above(
              Math.max(
                  2.0 * (double) rounds, Math.min(0.6 * guess, LONGEST_LEAP * (double) rounds)));
    }
  }

  /** Goes on from the guess to the end. */
  void refine() {
    long most =
        Math.min(
            PATIENCE * expectedDraws(),
            Limits.REPLICATIONS
                / Source.REPLICATIONS_PER_DRAW
                / DrawTally.POWER_GROUPS
                * DrawTally.POWER_GROUPS);
    for (long draws = firstDraws(); !isOver; ) {
      List<Rung> window = bracket(draws);
      Rung last = window.get(window.size() - 1);
      double wanted = (double) expectedDraws();
      crossing = hasPower(last) ? new Crossing(window, goal.power()) : null;
      if (crossing == null) {
        guess = (double) ladder.top();
        isOver = isClearlyShort(last) || draws >= expectedDraws();
      } else {
        double excess = crossing.relativeError() / goal.precision();
        guess = crossing.rounds().value();
        wanted = MARGIN * excess * excess * (double) draws;
        isOver = excess <= 1 || draws >= most;
      }
      draws =
          Math.min(
              most,
              wholeGroups(
                  wanted < MOST_GROWTH * (double) draws ? wanted : MOST_GROWTH * (double) draws));
    }
    if (crossing != null) {
      Stream<Long> sketched = SKETCH.stream().map(steps -> ladder.step(guess, steps));
      measure(
          Stream.concat(sketched, rungs.keySet().stream()).distinct().sorted().toList(),
          DrawTally.POWER_GROUPS);
    }
  }

  /**
   * Moves the window until it holds a crossing or meets an end. Each move keeps one rung, so it
   * cannot turn back.
   */
  private List<Rung> bracket(long draws) {
    List<Long> sizes = ladder.windowAround(guess);
    while (true) {
      List<Rung> window = measure(sizes, draws);
      Rung last = window.get(window.size() - 1);
      List<Long> next = sizes;
      if (!hasPower(last)) {
        next = ladder.windowFrom(last.rounds());
      } else if (window.stream().allMatch(this::hasPower)) {
        next = ladder.windowFrom(ladder.step((double) sizes.get(0), 1 - Ladder.WINDOW));
      }
      if (next.equals(sizes)) {
        return window;
      }
      sizes = next;
    }
  }

  private boolean hasPower(Rung rung) {
    return rung.power().value() >= goal.power();
  }

  private boolean isClearlyShort(Rung rung) {
    Estimate power = roughPower(rung);
    return power.value() + 4 * power.standardError() < goal.power();
  }

  /**
   * A few draws may all be alike by chance, so this error is no less than a normal estimate's would
   * be.
   */
  Estimate roughPower(Rung rung) {
    double power = Math.max(rung.power().value(), 1 - goal.confidence());
    double usual = Math.sqrt(DESIGN_EFFECT * power * (1 - power) / (double) rung.tally().count());
    return new Estimate(rung.power().value(), Math.max(rung.power().standardError(), usual));
  }

  private List<Rung> measure(List<Long> sizes, long draws) {
    List<Rung> measured =
        sizes.stream().map(rounds -> meter.extend(rounds, rungs.get(rounds))).toList();
    work += meter.play(design, measured, draws);
    measured.forEach(rung -> rungs.put(rung.rounds(), rung));
    return measured;
  }

  /** A guess at the replication-rounds that are still to come. */
  double workLeft() {
    double replications =
        (double) Math.max(firstDraws(), expectedDraws()) * Source.REPLICATIONS_PER_DRAW;
    double expected = meter.roundsOfPasses(design, ladder.windowAround(guess)) * replications;
    return isOver ? 0 : Math.max(expected - work, expected / 10);
  }

  private long firstDraws() {
    return wholeGroups(
        FEWEST_MISSES / Math.min(goal.power(), 1 - goal.power()) / Source.REPLICATIONS_PER_DRAW);
  }

  /** What the precision would take if the estimate were normal. */
  private long expectedDraws() {
    double error =
        goal.precision()
            * Normal.density(Normal.quantile(goal.power()))
            * goal.standardErrors()
            / 2;
    double replications = DESIGN_EFFECT * goal.power() * (1 - goal.power()) / (error * error);
    return wholeGroups(
        Math.min(replications, (double) Limits.REPLICATIONS) / Source.REPLICATIONS_PER_DRAW);
  }

  private static long wholeGroups(double draws) {
    return (long) Math.ceil(draws / DrawTally.POWER_GROUPS) * DrawTally.POWER_GROUPS;
  }
}
