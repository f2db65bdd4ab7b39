package org.clipogd.internal.command;

import java.util.List;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.option.DesignLibrary;
import org.clipogd.internal.option.DesignOptions;
import org.clipogd.internal.option.EngineOptions;
import org.clipogd.internal.option.GoalOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.LookOptions;
import org.clipogd.internal.option.OutOptions;
import org.clipogd.internal.option.PopulationOptions;
import org.clipogd.internal.option.RequestFields;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.PlanAnswer;
import org.clipogd.internal.plan.PlanRequest;
import org.clipogd.internal.plan.Planner;
import org.clipogd.internal.plan.PowerGoal;
import org.clipogd.internal.report.PlanReport;
import org.clipogd.internal.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "plan",
    description = {
      "Find how many units an experiment needs, and whether adapting pays.",
      "The default designs are bernoulli and clip-sdt, under hajek. The units are redrawn unless"
          + " they are --fresh, and a file is resampled.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  clipogd plan --population binary:rate1=0.055,rate0=0.05",
      "  clipogd plan --pilot last-month.csv --y spend --lift 3%%"
    })
final class PlanCommand extends AnsweringCommand {
  @Mixin PopulationOptions population = new PopulationOptions();
  @Mixin DesignOptions design = new DesignOptions();

  @Mixin GoalOptions aim = new GoalOptions();

  @Mixin LookOptions looks = new LookOptions();
  @Mixin EngineOptions engine = new EngineOptions();
  @Mixin OutOptions out = new OutOptions();

  @Override
  Answer answer(Context context, Inline inline) {
    PowerGoal goal = aim.goal(engine.confidence, looks.looks(), out.resumed());
    try (DesignLibrary library = design.own.load(inline)) {
      List<DesignSpec> designs = design.specs(library, "bernoulli", "clip-sdt");
      List<EstimatorSpec> estimators = design.estimator.all(PlanRequest.DEFAULT_ESTIMATOR);
      PopulationOptions.Loaded loaded = design.loadForPlan(population, context, inline, library);
      PlanRequest request =
          new PlanRequest(loaded.source(), designs, estimators, goal, engine.seed);
      RequestFields fields =
          GoalOptions.addTo(
              new RequestFields("plan", loaded, library, designs, engine)
                  .with("estimators", estimators.stream().map(EstimatorSpec::text).toList()),
              goal);
      return engine.onBackend(
          context,
          library.jars(),
          backend ->
              out.<PlanAnswer>run(
                  context,
                  fields,
                  (state, estimates) ->
                      observer ->
                          new PlanAnswer(
                              fields.description(),
                              goal,
                              Planner.run(request, state, backend, observer)),
                  looks.withFigures(PlanReport.FILES),
                  (answer, estimates) -> PlanReport.of(answer)));
    }
  }
}
