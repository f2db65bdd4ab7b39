package org.clipogd.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.clipogd.Estimate;
import org.clipogd.GridPoint;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.PowerPoint;
import org.clipogd.Reported;
import org.clipogd.RunObserver;
import org.clipogd.Stops;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.population.EffectFamily;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.study.AtGridPoint;
import org.clipogd.internal.study.StudyState;

/** Carries out a plan from its state, on any backend. Not thread-safe. */
public final class Planner {

  private final PlanRequest request;
  private final List<Sizing> sizings = new ArrayList<>();

  /** The sizings that count rejections. */
  private final List<SampleSizeSearch> searches = new ArrayList<>();

  /** What each sizing can detect, if the size is given. */
  private final Map<Sizing, DetectableEffect> detectable = new HashMap<>();

  private Planner(PlanRequest request) {
    this.request = request;
  }

  /**
   * Runs a plan to its end.
   *
   * @param state must belong to this request
   */
  public static PlanResult run(
      PlanRequest request, StudyState state, Backend backend, RunObserver observer) {
    Planner planner = new Planner(request);
    PowerSimulator simulator =
        new PowerSimulator(request, state, backend, observer, planner::secondsLeft);
    if (request.goal().givenRounds().isPresent() && request.hasAnswer()) {
      planner.findPowers(simulator);
    } else {
      planner.search(simulator);
    }
    simulator.finish();
    List<PlanRow> rows = planner.sizings.stream().map(planner::row).toList();
    return new FinishedPlan(
        request.setup().label(),
        rows,
        List.copyOf(BestSizes.of(request, planner.sizings, rows)),
        Conclusion.of(request, planner.sizings, rows),
        PlanWarnings.warnings(request, state, planner.sizings, rows),
        state.kernel(),
        backend.threads(),
        state.seconds(),
        state.roundsPerSecond(),
        List.of());
  }

  /** The order of the steps is part of a checkpoint's format. */
  private void search(PowerSimulator simulator) {
    for (DesignSpec design : designs()) {
      sizings.add(
          project(design, request.effect(), simulator)
              .orElseGet(() -> newSearch(design, simulator)));
    }
    if (request.hasAnswer()) {
      // All scout first, so that the time left is known early.
      searches.forEach(search -> search.scout(request.source()::effect));
      searches.forEach(SampleSizeSearch::refine);
      simulator.use(request.source().withoutEffect());
      searches.forEach(SampleSizeSearch::countFalsePositives);
    }
  }

  /** Finds each design's power at the given size, and the effect that it can detect there. */
  private void findPowers(PowerSimulator simulator) {
    Optional<EffectFamily<Source>> laws =
        request.source().withOtherEffects(request.goal().mostPlayed());
    for (DesignSpec design : designs()) {
      BiFunction<Source, Double, Sizing> sizeOn =
          (units, effect) -> {
            simulator.use(units);
            return project(design, effect, simulator)
                .orElseGet(() -> new CountedPower(design, request.goal(), simulator));
          };
      Sizing stated = sizeOn.apply(request.source(), request.effect());
      if (stated instanceof CountedPower counted) {
        counted.sketch();
        simulator.use(request.source().withoutEffect());
        counted.countFalsePositives();
      }
      sizings.add(stated);
      laws.ifPresent(
          family -> detectable.put(stated, DetectableEffect.find(request, stated, family, sizeOn)));
    }
  }

  private List<DesignSpec> designs() {
    return request.played().stream().map(DesignSpec::countingTreated).toList();
  }

  /** A finished sizing by the large-sample rule, where that holds. */
  private Optional<Sizing> project(DesignSpec design, double effect, PowerSimulator simulator) {
    return !request.goal().alwaysCounts() && request.source().isStationary() && request.hasAnswer()
        ? LargeSampleSizing.of(design, request.goal(), effect, simulator)
        : Optional.empty();
  }

  private Sizing newSearch(DesignSpec design, PowerSimulator simulator) {
    SampleSizeSearch search = new SampleSizeSearch(design, request.goal(), simulator);
    searches.add(search);
    return search;
  }

  /**
   * Estimates the time left. It is NaN until some window has shown how many draws the precision
   * takes, which varies fivefold.
   */
  private double secondsLeft() {
    long draws = searches.stream().mapToLong(SampleSizeSearch::drawsWanted).max().orElse(0);
    return draws == 0
        ? Double.NaN
        : searches.stream().mapToDouble(search -> search.secondsLeft(draws)).sum();
  }

  private PlanRow row(Sizing sizing) {
    Optional<SampleSize> found = sizing.size();
    Function<Function<SampleSize, Estimate>, Estimate> read =
        quantity -> found.map(quantity).orElse(Estimate.MISSING);
    DetectableEffect least = detectable.getOrDefault(sizing, DetectableEffect.MISSING);
    return new SizedRow(
        request.setup().point(sizing.design()),
        sizing.design().text(),
        sizing.design().estimator().text(),
        sizing.method(),
        found.map(size -> request.source().effect(size.units())).orElseGet(request::effect),
        read.apply(SampleSize::rounds),
        read.apply(SampleSize::treatedUnits),
        read.apply(SampleSize::controlUnits),
        read.apply(SampleSize::power),
        least.effect(),
        least.lift(),
        sizing.falsePositiveRate(),
        sizing.stops(),
        sizing.expectedRoundsWithoutEffect(),
        read.apply(SampleSize::coverage),
        read.apply(SampleSize::treatedShare),
        read.apply(size -> sizings.get(0).size().map(size::savingOver).orElse(Estimate.MISSING)),
        sizing.decisive().map(point -> point.tally().count()).orElse(0L),
        sizing.fewestClusters(),
        sizing.curve(),
        sizing
            .decisive()
            .map(
                point ->
                    point.tally().reports(sizing.design().reports(), List.of(), point.rounds()))
            .orElse(List.of()));
  }

  private record SizedRow(
      GridPoint point,
      String design,
      String estimator,
      String method,
      double ate,
      Estimate rounds,
      Estimate treatedUnits,
      Estimate controlUnits,
      Estimate power,
      Estimate detectableEffect,
      Estimate detectableLift,
      Estimate falsePositiveRate,
      Optional<OperatingCharacteristics> operatingCharacteristics,
      Estimate expectedRoundsWithoutEffect,
      Estimate coverage,
      Estimate treatedShare,
      Estimate saving,
      long replications,
      long independentReplications,
      List<PowerPoint> curve,
      List<Reported> reports)
      implements PlanRow, AtGridPoint {
    @Override
    public Optional<Stops> stops() {
      return operatingCharacteristics.map(OperatingCharacteristics::stops);
    }
  }
}
