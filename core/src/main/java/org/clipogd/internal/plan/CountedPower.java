package org.clipogd.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.PowerPoint;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.reducer.Quantities;
import org.jspecify.annotations.Nullable;

/** One design's power at a given size, by counting rejections. */
final class CountedPower implements Sizing {
  /** Points below the size at which the curve is sketched, for its figure. */
  private static final List<Integer> SKETCH = List.of(-12, -8, -5, -3);

  private final DesignSpec design;
  private final PowerGoal goal;
  private final PowerSimulator simulator;
  private final SimulatedSize point;
  private List<SimulatedSize> sketch = List.of();
  private @Nullable SimulatedSize withoutEffect;

  /** Plays the design on the simulator's units. */
  CountedPower(DesignSpec design, PowerGoal goal, PowerSimulator simulator) {
    this.design = design;
    this.goal = goal;
    this.simulator = simulator;
    if (goal.mostRounds() > goal.mostPlayed()) {
      throw Reason.PAST_LIMIT.refusal(
          "The power of %s must be counted here, and {rounds} is more than the %,d units that are"
              + " simulated unasked. To count it all the same, add {max-rounds=%d}.",
          design.text(), goal.mostPlayed(), goal.mostRounds());
    }
    point = play();
  }

  private SimulatedSize play() {
    SimulatedSize played = simulator.extend(goal.mostRounds(), null);
    simulator.play(
        design,
        List.of(played),
        Math.max(goal.expectedDraws(simulator.sampling()), SampleSizeSearch.FEWEST_NULL_DRAWS));
    return played;
  }

  /** Plays a few draws at some shorter sizes. */
  void sketch() {
    SizeGrid grid = simulator.grid(design);
    sketch =
        SKETCH.stream()
            .map(steps -> grid.step((double) point.rounds(), steps))
            .distinct()
            .filter(rounds -> rounds < point.rounds())
            .map(rounds -> simulator.extend(rounds, null))
            .toList();
    simulator.play(design, sketch, Quantities.PLAN_GROUPS);
  }

  /**
   * Counts the rejections again, once the simulator has removed the effect. A margin's test rules
   * out another effect.
   */
  void countFalsePositives() {
    withoutEffect = goal.hypothesis().margin() == 0 ? play() : null;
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
    return Optional.of(
        SampleSize.given(
            point.rounds(),
            point.power(),
            point.verdicts().coverage(),
            point.tally().estimate(Quantities.TREATED_SHARE)));
  }

  @Override
  public Optional<SimulatedSize> decisive() {
    return Optional.of(point);
  }

  @Override
  public List<PowerPoint> curve() {
    return Stream.concat(sketch.stream(), Stream.of(point))
        .map(each -> new PowerPoint(each.rounds(), each.power()))
        .toList();
  }

  @Override
  public Estimate lastPower() {
    return point.power();
  }

  @Override
  public Estimate falsePositiveRate() {
    return withoutEffect == null ? Estimate.MISSING : withoutEffect.power();
  }

  @Override
  public Optional<OperatingCharacteristics> stops() {
    return point.stops(goal, design);
  }

  @Override
  public Estimate expectedRoundsWithoutEffect() {
    return Optional.ofNullable(withoutEffect)
        .flatMap(played -> played.stops(goal, design))
        .map(ends -> ends.stops().expectedRounds())
        .orElse(Estimate.MISSING);
  }
}
