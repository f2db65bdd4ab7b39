package org.clipogd.internal.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.clipogd.Checkpoint;
import org.clipogd.Design;
import org.clipogd.Estimator;
import org.clipogd.Plan;
import org.clipogd.Population;
import org.clipogd.internal.option.DataOptions;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.report.Answer;
import org.clipogd.internal.report.PlanFigures;
import org.clipogd.internal.report.PlanReport;
import org.clipogd.internal.report.StatedTest;
import org.clipogd.internal.report.StudyDescription;
import org.clipogd.internal.report.SweepFigures;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.RunFolder;
import org.clipogd.internal.run.Simulation;

/** The command {@code plan}. */
final class PlanCommand {
  /** The most units that a count simulates unless told. */
  private static final long MOST_COUNTED = 10_000_000;

  private static final int FIRST_FORMAT_WITH_OLS = 8;

  private PlanCommand() {}

  static void answer(Request request, Context context, Library library, Consumer<Answer> user) {
    Optional<Checkpoint> saved = request.find(RunOptions.OUT).flatMap(RunFolder::checkpointIn);
    boolean omitsMethod =
        saved.filter(checkpoint -> !checkpoint.request().containsKey("method")).isPresent();
    // Release 1.1.0 always counted, with the robust interval, and its checkpoints go on so.
    boolean isOld = omitsMethod && saved.orElseThrow().version().matches("1\\.[01]\\..*");
    boolean counts =
        request.isGiven(RunOptions.PLAN_METHOD)
            ? request.get(RunOptions.PLAN_METHOD) == RunOptions.PlanMethod.COUNT
            : isOld;
    StatedTest test = TestOptions.ofSimulation(request, isOld);
    Design[] designs = library.designs("bernoulli", "clip-sdt");
    LoadedPopulation loaded = LoadedPopulation.of(request, context, library);
    Estimator[] estimators = library.estimators(defaultEstimator(request, saved));
    Plan plan =
        Plan.allOf(
            loaded.populations().stream()
                .map(
                    population ->
                        plan(request, population, designs)
                            .withEstimators(estimators)
                            .withMeasures(library.measures()))
                .toList());
    plan = test.stopping().map(plan::withStopping).orElse(plan);
    plan = counts ? plan.counted() : plan;
    plan = test.isRobust() ? plan.withRobustTest() : plan;
    plan = plan.withSweeps(library.sweeps());
    plan = request.find(RunOptions.BEST).map(plan::withBest).orElse(plan);

    StudyDescription description = loaded.describe(request, library, plan.points());
    request.settle(
        RunOptions.PLAN_METHOD, counts ? RunOptions.PlanMethod.COUNT : RunOptions.PlanMethod.AUTO);
    request.settle(RunOptions.MARGIN, test.isTwoSided() ? List.of() : test.margin());
    boolean isSizeGiven = request.isGiven(RunOptions.GIVEN_ROUNDS);
    if (counts && !isSizeGiven) {
      // A count is the same whether its limit was given or not.
      request.settle(
          RunOptions.MAX_ROUNDS, request.find(RunOptions.MAX_ROUNDS).orElse(MOST_COUNTED));
    }
    Commands.checkTable(
        request,
        Map.of(
            RunOptions.TableName.CURVES,
            true,
            RunOptions.TableName.BEST,
            description.sweep().variesDesigns(),
            RunOptions.TableName.REPORTS,
            !plan.reports().isEmpty(),
            RunOptions.TableName.LOOKS,
            test.hasLooks()));
    try (Simulation simulation =
        new Simulation(
            request,
            context,
            TestOptions.withFigures(
                request,
                SweepFigures.withNames(description, plan.reports(), List.of(PlanFigures.POWER))),
            () -> identity(request, omitsMethod && counts && test.isRobust()))) {
      Answer answer =
          PlanReport.of(
              description, simulation.run(plan), test, request.get(RunOptions.POWER), isSizeGiven);
      simulation.finish(
          isSizeGiven ? "What can these units show?" : "How many units?",
          description,
          answer,
          user);
    }
  }

  /**
   * It is the one that analyze would take, but a checkpoint of an earlier release goes on under
   * hajek.
   */
  private static String defaultEstimator(Request request, Optional<Checkpoint> saved) {
    boolean wasHajek =
        saved.filter(checkpoint -> checkpoint.firstFormat() < FIRST_FORMAT_WITH_OLS).isPresent();
    return request.isGiven(DataOptions.COVARIATE) && !wasHajek ? "ols" : "hajek";
  }

  private static Plan plan(Request request, Population population, Design[] designs) {
    Optional<Long> given = request.find(RunOptions.GIVEN_ROUNDS);
    Plan plan =
        request
            .find(RunOptions.MAX_ROUNDS)
            .or(() -> given.filter(rounds -> rounds > 1 && rounds < MOST_COUNTED))
            .map(most -> Plan.upTo(most, population, designs))
            .orElseGet(() -> Plan.of(population, designs))
            .withPower(request.get(RunOptions.POWER), request.get(RunOptions.CONFIDENCE))
            .withAlternative(request.get(RunOptions.ALTERNATIVE), request.get(RunOptions.MARGIN))
            .withPrecision(request.get(RunOptions.SIZE_PRECISION))
            .withSeed(request.get(RunOptions.SEED));
    return given.map(plan::withRounds).orElse(plan);
  }

  /**
   * Names the request.
   *
   * @param omitsMethod whether to leave out the method and the test, as releases up to 1.2.0 did
   *     for a count with the robust interval
   */
  private static Map<String, String> identity(Request request, boolean omitsMethod) {
    Map<String, String> identity = request.identity();
    if (omitsMethod) {
      identity.keySet().removeAll(List.of("method", "test"));
    }
    return identity;
  }
}
