package org.clipogd.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clipogd.Estimate;
import org.clipogd.GridPoint;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.PowerPoint;
import org.clipogd.Reported;
import org.clipogd.RunObserver;
import org.clipogd.Stops;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.study.AtGridPoint;
import org.clipogd.internal.study.StudyState;

/** Carries out a plan from its state, on any backend. Not thread-safe. */
public final class Planner {

  private final PlanRequest request;
  private final List<Sizing> sizings = new ArrayList<>();

  /** The sizings that count rejections. */
  private final List<SampleSizeSearch> searches = new ArrayList<>();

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
    planner.search(new PowerSimulator(request, state, backend, observer, planner::secondsLeft));
    List<PlanRow> rows = planner.sizings.stream().map(planner::row).toList();
    return new FinishedPlan(
        request.setup().label(),
        rows,
        List.copyOf(BestSizes.of(request.objective(), planner.sizings, rows)),
        Conclusion.of(request, planner.sizings),
        PlanWarnings.warnings(request, planner.sizings),
        state.kernel(),
        backend.threads(),
        state.seconds(),
        state.roundsPerSecond(),
        List.of());
  }

  /** The order of the steps is part of a checkpoint's format. */
  private void search(PowerSimulator simulator) {
    request.played().forEach(design -> sizings.add(choose(design.countingTreated(), simulator)));
    if (request.distance() > 0) {
      // All scout first, so that the time left is known early.
      searches.forEach(search -> search.scout(request.source()::effect));
      searches.forEach(SampleSizeSearch::refine);
      simulator.removeEffect();
      searches.forEach(SampleSizeSearch::countFalsePositives);
    }
    simulator.finish();
  }

  /** A finished projection, where that holds; and else a search that has yet to begin. */
  private Sizing choose(DesignSpec design, PowerSimulator simulator) {
    PowerGoal goal = request.goal();
    boolean mayProject =
        !goal.alwaysCounts() && request.source().isStationary() && request.distance() > 0;
    Optional<Sizing> projected =
        mayProject
            ? LargeSampleSizing.of(design, goal, request.effect(), simulator)
            : Optional.empty();
    if (projected.isPresent()) {
      return projected.get();
    }
    SampleSizeSearch search = new SampleSizeSearch(design, goal, simulator);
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
      Estimate falsePositiveRate,
      Optional<Stops> stops,
      Estimate expectedRoundsWithoutEffect,
      Estimate coverage,
      Estimate treatedShare,
      Estimate saving,
      long replications,
      long independentReplications,
      List<PowerPoint> curve,
      List<Reported> reports)
      implements PlanRow, AtGridPoint {}
}
