package org.clipogd.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.PowerPoint;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * One design's size by counting rejections. A few draws scout the grid for a guess. Then a window
 * of points moves until it holds the crossing, and gains draws until that is precise enough.
 *
 * <p>Its work is counted in draws of 16 replications, on fresh units too. Every choice depends on
 * finished tallies alone, so a resumed search takes the same steps.
 */
final class SampleSizeSearch implements Sizing {
  private static final long FIRST_SIZE = 64;
  private static final long SCOUTING_DRAWS = 16;
  private static final int LONGEST_LEAP = 8;

  /** A standard error from few draws is rough, so they grow by at most this factor at a time. */
  private static final int MOST_GROWTH = 4;

  /** Draws are added as if the precision asked for more, since a second pass costs its start. */
  private static final double MARGIN = 1.05;

  /** A search gives up its precision at this many times the draws that it expected to need. */
  private static final int PATIENCE = 64;

  /** The first window must expect this many replications on the rarer side of the target. */
  private static final int FEWEST_MISSES = 100;

  /** Points from the crossing at which the curve is sketched, for its figure. */
  private static final List<Integer> SKETCH = List.of(-12, -8, -5, -3, 3);

  /** The false-positive rate is then known to half a point or so. */
  static final long FEWEST_NULL_DRAWS = 256;

  /**
   * A sketched point lies at least this many steps from the window, or its noise would show as a
   * kink.
   */
  private static final int NEAREST_SKETCHED = 2;

  private final DesignSpec design;
  private final PowerGoal goal;
  private final PowerSimulator simulator;
  private final SizeGrid grid;
  private final NavigableMap<Long, SimulatedSize> points = new TreeMap<>();
  private double guess = FIRST_SIZE;
  private List<SimulatedSize> window = List.of();
  private @Nullable PowerCrossing crossing;

  /** The answer with no effect, once that is counted. */
  private @Nullable SimulatedSize withoutEffect;

  /** The draws that the last window seemed to need, or 0 before the first. */
  private long drawsWanted;

  private boolean isOver;
  private boolean isSketched;

  SampleSizeSearch(DesignSpec design, PowerGoal goal, PowerSimulator simulator) {
    this.design = design;
    this.goal = goal;
    this.simulator = simulator;
    grid = simulator.grid(design);
  }

  @Override
  public DesignSpec design() {
    return design;
  }

  @Override
  public String method() {
    return "count";
  }

  @Override
  public Optional<SampleSize> size() {
    return Optional.ofNullable(crossing).map(PowerCrossing::size);
  }

  /** The one at the crossing, or else the longest. */
  @Override
  public Optional<SimulatedSize> decisive() {
    return crossing == null
        ? Optional.ofNullable(points.lastEntry()).map(Map.Entry::getValue)
        : Optional.of(crossing.above());
  }

  @Override
  public long fewestClusters() {
    return Math.min(
        Sizing.super.fewestClusters(),
        withoutEffect == null ? Long.MAX_VALUE : withoutEffect.tally().clusters());
  }

  @Override
  public List<PowerPoint> curve() {
    return points.values().stream()
        .filter(point -> crossing == null || goal.isAsReleased() || isOnCurve(point.rounds()))
        .map(point -> new PowerPoint(point.rounds(), point.power()))
        .toList();
  }

  private boolean isOnCurve(long rounds) {
    long first = window.get(0).rounds();
    long last = window.get(window.size() - 1).rounds();
    boolean isFar =
        rounds <= grid.step((double) first, -NEAREST_SKETCHED)
            || rounds >= grid.step((double) last, NEAREST_SKETCHED);
    return (rounds >= first && rounds <= last)
        || (isFar && sketched().anyMatch(size -> size == rounds));
  }

  private Stream<Long> sketched() {
    return SKETCH.stream().map(steps -> grid.step(guess, steps));
  }

  @Override
  public Estimate lastPower() {
    return roughPower(decisive().orElseThrow());
  }

  @Override
  public Estimate falsePositiveRate() {
    return withoutEffect == null ? Estimate.MISSING : withoutEffect.power();
  }

  @Override
  public Optional<OperatingCharacteristics> stops() {
    return Optional.ofNullable(goal.looks() == null ? null : crossing)
        .map(found -> found.stops(goal, design));
  }

  @Override
  public Estimate expectedRoundsWithoutEffect() {
    return Optional.ofNullable(withoutEffect)
        .flatMap(point -> point.stops(goal, design))
        .map(ends -> size().orElseThrow().withOwnError(ends.stops().expectedRounds()))
        .orElse(Estimate.MISSING);
  }

  /** Leaps up the grid until the intervals' width puts the crossing within a doubling. */
  void scout(LongToDoubleFunction effect) {
    for (long rounds = grid.above(FIRST_SIZE); ; ) {
      SimulatedSize point = measure(List.of(rounds), SCOUTING_DRAWS).get(0);
      double error =
          point.tally().estimate(Quantities.of(Measure.ROBUST_WIDTH)).value()
              / (2 * Normal.criticalValue(goal.confidence()));
      double root =
          goal.standardErrors() * error / goal.hypothesis().distance(effect.applyAsDouble(rounds));
      guess = Double.isNaN(root) ? (double) rounds : (double) rounds * root * root;
      // Where events are too rare to have been seen, the intervals have no width and no power.
      if (guess <= 2.0 * (double) rounds && point.power().value() >= goal.power() / 2) {
        return;
      }
      if (point.lacksIntervals()) {
        isOver = true;
        return;
      }
      if (rounds == grid.top()) {
        guess = (double) rounds;
        isOver = isClearlyShort(point);
        return;
      }
      rounds =
          grid.above(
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
                / Quantities.PLAN_GROUPS
                * Quantities.PLAN_GROUPS);
    for (long draws = firstDraws(); !isOver; ) {
      window = bracket(draws);
      SimulatedSize last = window.get(window.size() - 1);
      double wanted = (double) expectedDraws();
      crossing = hasPower(last) ? new PowerCrossing(window, goal.power(), grid::jumpsAt) : null;
      if (crossing == null) {
        guess = (double) grid.top();
        isOver = isClearlyShort(last) || draws >= expectedDraws();
      } else {
        SampleSize size = crossing.size();
        double excess = size.relativeError() / goal.precision();
        guess = (double) size.units();
        wanted = MARGIN * excess * excess * (double) draws;
        isOver = excess <= 1 || draws >= most;
      }
      drawsWanted = Math.max(draws, PowerGoal.wholeGroups(Math.min(wanted, (double) most)));
      draws =
          Math.min(
              most,
              PowerGoal.wholeGroups(
                  wanted < MOST_GROWTH * (double) draws ? wanted : MOST_GROWTH * (double) draws));
    }
    if (crossing != null) {
      measure(
          Stream.concat(sketched(), points.keySet().stream()).distinct().sorted().toList(),
          Quantities.PLAN_GROUPS);
      isSketched = true;
    }
  }

  /** Counts the rejections at its answer, once the simulator has removed the effect. */
  void countFalsePositives() {
    if (countsFalsePositives()) {
      SimulatedSize point = simulator.extend((long) guess, null);
      simulator.play(design, List.of(point), nullDraws(drawsWanted));
      withoutEffect = point;
    }
  }

  /** A margin's test rules out another effect than none, which these units cannot be given. */
  private boolean countsFalsePositives() {
    return goal.hypothesis().margin() == 0 && (crossing != null || !isOver);
  }

  private static long nullDraws(long draws) {
    return Math.max(FEWEST_NULL_DRAWS, draws / 4);
  }

  /**
   * Moves the window until it holds a crossing or meets an end. Each move keeps one point, so it
   * cannot turn back.
   */
  private List<SimulatedSize> bracket(long draws) {
    List<Long> sizes = grid.windowAround(guess);
    while (true) {
      List<SimulatedSize> tried = measure(sizes, draws);
      SimulatedSize last = tried.get(tried.size() - 1);
      List<Long> next = sizes;
      if (!hasPower(last)) {
        next = grid.windowFrom(last.rounds());
      } else if (tried.stream().allMatch(this::hasPower)) {
        next = grid.windowFrom(grid.step((double) sizes.get(0), 1 - SizeGrid.WINDOW));
      }
      if (next.equals(sizes)) {
        return withJumps(tried, draws);
      }
      sizes = next;
    }
  }

  /**
   * Adds the sizes on both sides of each jump within a window, so that no answer is interpolated
   * across one.
   */
  private List<SimulatedSize> withJumps(List<SimulatedSize> tried, long draws) {
    List<Long> sizes = tried.stream().map(SimulatedSize::rounds).toList();
    List<Long> more =
        grid.aroundJumps(sizes.get(0), sizes.get(sizes.size() - 1)).stream()
            .filter(size -> !sizes.contains(size))
            .toList();
    return Stream.concat(tried.stream(), measure(more, draws).stream())
        .sorted(Comparator.comparingLong(SimulatedSize::rounds))
        .toList();
  }

  private boolean hasPower(SimulatedSize point) {
    return point.power().value() >= goal.power();
  }

  private boolean isClearlyShort(SimulatedSize point) {
    Estimate power = roughPower(point);
    return power.value() + 4 * power.standardError() < goal.power();
  }

  /**
   * A few draws may all be alike by chance, so this error is no less than a normal estimate's would
   * be.
   */
  private Estimate roughPower(SimulatedSize point) {
    double power = Math.max(point.power().value(), 1 - goal.confidence());
    double usual =
        Math.sqrt(
            PowerGoal.designEffect(simulator.sampling())
                * power
                * (1 - power)
                / (double) point.tally().count());
    return new Estimate(point.power().value(), Math.max(point.power().standardError(), usual));
  }

  private List<SimulatedSize> measure(List<Long> sizes, long draws) {
    List<SimulatedSize> measured =
        sizes.stream().map(rounds -> simulator.extend(rounds, points.get(rounds))).toList();
    simulator.play(design, measured, draws);
    measured.forEach(point -> points.put(point.rounds(), point));
    return measured;
  }

  /** The draws that its precision seems to need, or 0 until a window has shown that. */
  long drawsWanted() {
    return drawsWanted;
  }

  /**
   * The time of its unfinished steps, if it needs as many draws as another where it has yet to see.
   */
  double secondsLeft(long othersDraws) {
    long draws = drawsWanted > 0 ? drawsWanted : othersDraws;
    long played =
        window.isEmpty() ? 0 : window.get(0).tally().count() / Source.REPLICATIONS_PER_DRAW;
    boolean hasAnswer = crossing != null || !isOver;
    return simulator.secondsFor(
            design, grid.windowAround(guess), isOver ? 0 : Math.max(0, draws - played))
        + simulator.secondsFor(
            design,
            sketched().distinct().toList(),
            hasAnswer && !isSketched ? Quantities.PLAN_GROUPS : 0)
        + simulator.secondsFor(
            design,
            List.of(grid.above(guess)),
            countsFalsePositives() && withoutEffect == null ? nullDraws(draws) : 0);
  }

  private long firstDraws() {
    return PowerGoal.wholeGroups(
        FEWEST_MISSES / Math.min(goal.power(), 1 - goal.power()) / Source.REPLICATIONS_PER_DRAW);
  }

  private long expectedDraws() {
    return goal.expectedDraws(simulator.sampling());
  }
}
