package org.clipogd.internal.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.clipogd.Alternative;
import org.clipogd.Design;
import org.clipogd.Plan;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.Population;
import org.clipogd.Stopping;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.report.Answer;
import org.clipogd.internal.report.PlanFigures;
import org.clipogd.internal.report.PlanReport;
import org.clipogd.internal.report.StudyDescription;
import org.clipogd.internal.report.SweepFigures;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.RunFolder;
import org.clipogd.internal.run.Simulation;

/** The command {@code plan}. */
final class PlanCommand {
  /** The most units that a count simulates unless told. */
  private static final long MOST_COUNTED = 10_000_000;

  private PlanCommand() {}

  static void answer(Request request, Context context, Library library, Consumer<Answer> user) {
    // A checkpoint that names no method was begun as release 1.1.0 planned, and goes on so.
    boolean isOld =
        request
            .find(RunOptions.OUT)
            .flatMap(RunFolder::checkpointIn)
            .filter(saved -> !saved.request().containsKey("method"))
            .isPresent();
    boolean counts =
        request.isGiven(RunOptions.PLAN_METHOD)
            ? request.get(RunOptions.PLAN_METHOD) == RunOptions.PlanMethod.COUNT
            : isOld;
    boolean isRobust =
        request.isGiven(RunOptions.TEST)
            ? request.get(RunOptions.TEST) == RunOptions.Test.ROBUST
            : isOld;
    Optional<Stopping> looks = LookOptions.ofSimulation(request);
    Design[] designs = library.designs("bernoulli", "clip-sdt");
    LoadedPopulation loaded = LoadedPopulation.of(request, context, library);
    Plan plan =
        Plan.allOf(
            loaded.populations().stream()
                .map(population -> plan(request, library, population, designs))
                .toList());
    plan = looks.isPresent() ? plan.withStopping(looks.get()) : plan;
    plan = counts ? plan.counted() : plan;
    plan = isRobust ? plan.withRobustTest() : plan;
    plan = plan.withSweeps(library.sweeps());
    plan = request.find(RunOptions.BEST).map(plan::withBest).orElse(plan);
    StudyDescription description = loaded.describe(request, library, plan.points());

    boolean isTwoSided = request.get(RunOptions.ALTERNATIVE) == Alternative.TWO_SIDED;
    request.settle(
        RunOptions.PLAN_METHOD, counts ? RunOptions.PlanMethod.COUNT : RunOptions.PlanMethod.AUTO);
    request.settle(RunOptions.TEST, isRobust ? RunOptions.Test.ROBUST : RunOptions.Test.ANALYZE);
    request.settle(RunOptions.MARGIN, isTwoSided ? List.of() : request.get(RunOptions.MARGIN));
    if (counts) {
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
            looks.isPresent()));
    boolean isAsRelease110 = counts && isRobust && isTwoSided && looks.isEmpty();

    try (Simulation simulation =
        new Simulation(
            request,
            context,
            LookOptions.withFigures(
                request,
                SweepFigures.withNames(description, plan.reports(), List.of(PlanFigures.POWER))),
            () -> identity(request, isAsRelease110))) {
      PlanResult result = simulation.run(plan);
      String interval =
          looks
              .map(
                  own ->
                      own.rule()
                          + " with "
                          + Numbers.counted(
                              own.shares().size() + (own.shares().contains(1.0) ? 0 : 1), "look"))
              .orElse(isRobust ? "the robust interval" : "analyze's interval");
      Answer answer =
          PlanReport.of(
              description,
              result,
              question(request, interval, result.rows()),
              request.get(RunOptions.POWER),
              looks.isPresent());
      simulation.finish("How many units?", description, answer, user);
    }
  }

  private static Plan plan(
      Request request, Library library, Population population, Design[] designs) {

    return request
        .find(RunOptions.MAX_ROUNDS)
        .map(most -> Plan.upTo(most, population, designs))
        .orElseGet(() -> Plan.of(population, designs))
        .withEstimators(library.estimators("hajek"))
        .withMeasures(library.measures())
        .withPower(request.get(RunOptions.POWER), request.get(RunOptions.CONFIDENCE))
        .withAlternative(request.get(RunOptions.ALTERNATIVE), request.get(RunOptions.MARGIN))
        .withPrecision(request.get(RunOptions.SIZE_PRECISION))
        .withSeed(request.get(RunOptions.SEED));
  }

  /** The checkpoints of release 1.1.0 have its method and test without saying so. */
  private static Map<String, String> identity(Request request, boolean isAsRelease110) {
    Map<String, String> identity = request.identity();
    if (isAsRelease110) {
      identity.keySet().removeAll(List.of("method", "test"));
    }
    return identity;
  }

  /** Says in a sentence what was searched for. */
  private static String question(Request request, String interval, List<PlanRow> rows) {
    boolean hasOneEffect = rows.stream().map(PlanRow::population).distinct().count() == 1;
    String effect =
        hasOneEffect ? Display.number(rows.get(0).ate()) : "the size that each population has";
    String level = Display.level(request.get(RunOptions.CONFIDENCE));
    String power = Display.level(request.get(RunOptions.POWER));
    double margin = request.get(RunOptions.MARGIN);
    Text aim =
        switch (request.get(RunOptions.ALTERNATIVE)) {
          case TWO_SIDED -> Text.of("at %s, %s power against an effect of", level, power);
          case GREATER ->
              Text.of(
                  "one-sided at %s, %s power to show that the effect is above %s where it is",
                  level, power, Numbers.rounded(-margin, 6));
          case LESS ->
              Text.of(
                  "one-sided at %s, %s power to show that the effect is below %s where it is",
                  level, power, Numbers.rounded(margin, 6));
        };
    String under =
        rows.stream().map(PlanRow::estimator).distinct().count() == 1
            ? " under " + rows.get(0).estimator()
            : "";
    return "The units that give " + interval + under + ", " + aim + " " + effect + ".";
  }
}
