package org.clipogd.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.clipogd.Estimate;
import org.clipogd.Kernel;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.PowerPoint;
import org.clipogd.Progress;
import org.clipogd.Reported;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.study.StudyState;

/** Carries out a plan from its state, on any backend. Not thread-safe. */
public final class Planner {
  private static final Estimate MISSING = new Estimate(Double.NaN, Double.NaN);

  private final PlanRequest request;
  private final List<Search> searches = new ArrayList<>();

  private Planner(PlanRequest request) {
    this.request = request;
  }

  /**
   * Runs a plan to its end.
   *
   * @param state must belong to this request
   * @param observer called on this thread while no other works, so it may save the state; throwing
   *     ends the plan
   */
  public static PlanResult run(
      PlanRequest request, StudyState state, Backend backend, Consumer<Progress> observer) {
    Planner planner = new Planner(request);
    planner.search(new Meter(request, state, backend, observer, planner::workLeft));
    return new FinishedPlan(
        planner.searches.stream().map(planner::row).toList(),
        Findings.conclusion(request, planner.searches),
        Findings.warnings(request, planner.searches),
        state.kernel(),
        backend.threads(),
        state.seconds(),
        state.roundsPerSecond());
  }

  private void search(Meter meter) {
    request
        .played()
        .forEach(
            design -> searches.add(new Search(design.countingTreated(), request.goal(), meter)));
    if (request.effect() != 0) {
      // All scout first, so that the time left is known early.
      searches.forEach(search -> search.scout(request.source()::effect));
      searches.forEach(Search::refine);
    }
    meter.finish();
  }

  private double workLeft() {
    return searches.stream().mapToDouble(Search::workLeft).sum();
  }

  private PlanRow row(Search search) {
    Optional<Crossing> found = search.crossing();
    Function<Function<Crossing, Estimate>, Estimate> read =
        quantity -> found.map(quantity).orElse(MISSING);
    return new SizedRow(
        search.design().text(),
        search.design().estimator().text(),
        found
            .map(crossing -> request.source().effect((long) crossing.rounds().value()))
            .orElseGet(request::effect),
        read.apply(Crossing::rounds),
        read.apply(Crossing::power),
        read.apply(Crossing::coverage),
        read.apply(Crossing::treatedShare),
        read.apply(
            crossing -> searches.get(0).crossing().map(crossing::savingOver).orElse(MISSING)),
        search.decisive().map(rung -> rung.tally().count()).orElse(0L),
        search.rungs().stream().map(rung -> new PowerPoint(rung.rounds(), rung.power())).toList(),
        search
            .decisive()
            .map(rung -> rung.tally().reports().summarize(search.design().reports(), rung.rounds()))
            .orElse(List.of()));
  }

  private record SizedRow(
      String design,
      String estimator,
      double ate,
      Estimate rounds,
      Estimate power,
      Estimate coverage,
      Estimate treatedShare,
      Estimate saving,
      long replications,
      List<PowerPoint> curve,
      List<Reported> reports)
      implements PlanRow {}

  private record FinishedPlan(
      List<PlanRow> rows,
      String conclusion,
      List<String> warnings,
      Kernel kernel,
      int threads,
      double seconds,
      double roundsPerSecond)
      implements PlanResult {}
}
