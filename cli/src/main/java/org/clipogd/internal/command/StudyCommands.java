package org.clipogd.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.Checkpoint;
import org.clipogd.Design;
import org.clipogd.Estimator;
import org.clipogd.GridPoint;
import org.clipogd.Population;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.Sample;
import org.clipogd.Study;
import org.clipogd.Trace;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.ResultTable;
import org.clipogd.internal.output.WholeFile;
import org.clipogd.internal.report.Answer;
import org.clipogd.internal.report.Paper;
import org.clipogd.internal.report.PaperFigures;
import org.clipogd.internal.report.PaperReport;
import org.clipogd.internal.report.ScalingFigures;
import org.clipogd.internal.report.SimulationFigures;
import org.clipogd.internal.report.StatedTest;
import org.clipogd.internal.report.StudyDescription;
import org.clipogd.internal.report.StudyFields;
import org.clipogd.internal.report.StudyReport;
import org.clipogd.internal.report.SweepFigures;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.RunFolder;
import org.clipogd.internal.run.Simulation;

/**
 * The commands that play a study: {@code simulate}, {@code scale}, {@code reproduce} and {@code
 * trace}.
 */
final class StudyCommands {
  private static final long REPLICATIONS = 50_000;
  private static final long SCALING_REPLICATIONS = 256;
  private static final long SHORTEST = 1_000;
  private static final long LONGEST = 1_000_000;

  private final Request request;
  private final Context context;
  private final Library library;
  private final Estimator[] estimators;
  private final StatedTest test;

  /**
   * Whether the folder's checkpoint has looks and names no test, as those of release 1.2.0 do.
   * Their test is the robust one.
   */
  private final boolean hasUnnamedTest;

  StudyCommands(Request request, Context context, Library library) {
    this.request = request;
    this.context = context;
    this.library = library;
    hasUnnamedTest =
        request.isGiven(RunOptions.LOOKS)
            && request
                .find(RunOptions.OUT)
                .flatMap(RunFolder::checkpointIn)
                .map(Checkpoint::request)
                .filter(saved -> saved.containsKey("looks") && !saved.containsKey("test"))
                .isPresent();
    test = TestOptions.ofSimulation(request, hasUnnamedTest);
    estimators = library.estimators("ht");
    if (estimators.length == 1 && estimators[0].toString().equals("ht")) {
      request.settle(RunOptions.ESTIMATOR, List.of());
    }
  }

  void simulate(Consumer<Answer> user) {
    Design[] designs = library.designs("bernoulli", "neyman", "clip-ogd");
    LoadedPopulation loaded = LoadedPopulation.of(request, context, library);
    long replications = replications(REPLICATIONS);
    Study study = tested(study(loaded, designs, rounds(loaded)).withReplications(replications));
    if (request.isGiven(RunOptions.PATH)) {
      study =
          study.withPath((int) Limits.check("path", request.get(RunOptions.PATH), 1, Limits.PATH));
    }
    study = swept(study);
    List<GridPoint> points = study.points();
    long rows = points.size();
    if (request.isGiven(RunOptions.OUT) || request.wantsFigures) {
      study = study.withEstimatesKept(SimulationFigures.estimatesOfEach(rows, replications));
    }
    List<String> reports = study.reports();
    StudyDescription description = loaded.describe(request, library, points);
    List<Field<Sample>> ofSamples =
        StudyFields.ofSamples(description.sweep(), request.isGiven(RunOptions.LOOKS), reports);
    try (Simulation simulation =
        open(
            description,
            loaded,
            study,
            1,
            SimulationFigures.names(description.sweep().estimators(), reports))) {
      Study played = study;
      List<Result> results = new ArrayList<>();
      // The study runs as its table of samples is read, so that a file of them is never held whole.
      ResultTable<Sample> samples =
          new ResultTable<>(
              ofSamples,
              taker -> {
                simulation.takeSamples(taker);
                results.add(run(simulation, description, loaded, played));
              });
      Map<String, Object> columns = Map.of();
      if (request.wantsSamples) {
        Answer.checkFitsInReply(rows * replications, ofSamples);
        columns = Json.byColumn(samples);
      } else if (request.isGiven(RunOptions.SAMPLES)) {
        WholeFile.writeText(request.get(RunOptions.SAMPLES), out -> Csv.write(samples, out));
      } else {
        results.add(run(simulation, description, loaded, study));
      }
      Answer answer = answer(description, loaded, results.get(0), SimulationFigures::of);
      Answer given = request.wantsSamples ? answer.with("samples", columns) : answer;
      simulation.finish("Designs compared", description, answer, saved -> user.accept(given));
    }
  }

  void scale(Consumer<Answer> user) {
    Design[] designs = library.designs("bernoulli", "clip-ogd");
    LoadedPopulation loaded = LoadedPopulation.of(request, context, library);
    List<Long> horizons = horizons(loaded.population());
    request.settle(RunOptions.HORIZONS, horizons);
    Study plain =
        tested(
            study(loaded, designs, horizons.get(0))
                .withReplications(replications(SCALING_REPLICATIONS)));
    Study study =
        swept(
            atAll(
                request.find(RunOptions.REGRET_PRECISION).map(plain::withPrecision).orElse(plain),
                horizons));
    StudyDescription description = loaded.describe(request, library, study.points());
    List<String> figures =
        ScalingFigures.names(description.sweep().estimators(), hasGroups(loaded), study.reports());
    try (Simulation simulation = open(description, loaded, study, horizons.size(), figures)) {
      Answer answer =
          answer(
              description, loaded, run(simulation, description, loaded, study), ScalingFigures::of);
      simulation.finish("Regret scaling study", description, answer, user);
    }
  }

  void reproduce(Consumer<Answer> user) {
    if (!request.isGiven(RunOptions.OUT)) {
      throw Reason.MISSING_OPTION.refusal(
          "reproduce needs a folder for its figures. Add {out=DIR}.");
    }
    Commands.checkTable(request, Map.of());
    LoadedPopulation loaded = LoadedPopulation.of(request, context, library);
    long longest = rounds(loaded);
    BiFunction<Population, List<String>, Study> scenario =
        (population, designs) ->
            atAll(
                study(population, designs.stream().map(Design::of).toArray(Design[]::new), longest)
                    .withReplications(replications(REPLICATIONS)),
                Paper.horizons(longest));
    Study study =
        Study.allOf(
            List.of(
                scenario
                    .apply(loaded.population(), Paper.ALL)
                    .withEstimatesKept(Paper.HISTOGRAM_REPLICATIONS, Design.of(Paper.CLIP_OGD)),
                scenario.apply(
                    loaded.population().withSwappedFirst(Paper.SWAPPED_UNITS), Paper.MAIN)));
    request.settle(RunOptions.DESIGN, Paper.ALL);
    StudyDescription description = loaded.describe(request, library, study.points());
    try (Simulation simulation =
        new Simulation(request, context, PaperFigures.NAMES, request::identity)) {
      int plainRows = Paper.ALL.size() * Paper.horizons(longest).size();
      Function<List<Row>, ResultTable<?>> table =
          rows -> PaperReport.rows(rows, plainRows, hasGroups(loaded));
      Result result = simulation.run(study, table);
      simulation.finish(
          "Clip-OGD: the paper's numerical section",
          description,
          PaperReport.of(description, result, table.apply(result.rows())),
          user);
    }
  }

  /** Takes every option of a study, so that a simulate command needs only its name changed. */
  Answer trace() {
    Design[] asked = library.designs();
    if (asked.length > 1) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "trace follows one design, but %d are given. Keep one.", asked.length);
    }
    request.only(RunOptions.ESTIMATOR);
    Design[] designs = asked.length == 0 ? new Design[] {Design.of("clip-ogd")} : asked;
    LoadedPopulation loaded = LoadedPopulation.of(request, context, library);
    long rounds = rounds(loaded);
    Study study = study(loaded, designs, rounds);
    Trace trace = Trace.of(study, request.get(RunOptions.REPLICATION), context.caller());
    ResultTable<Trace.Round> table =
        new ResultTable<>(
            StudyFields.ofTrace(loaded.population(), study.reports()),
            action ->
                trace.forEach(
                    round -> {
                      context.checkCancelled();
                      action.accept(round);
                    }));
    return Answer.ofLongTable(
        table,
        rounds,
        Stream.concat(
                loaded.describe(request, library, study.points()).warnings().stream(),
                trace.messages().stream())
            .toList());
  }

  private Study study(LoadedPopulation loaded, Design[] designs, long rounds) {
    return Study.allOf(
        loaded.populations().stream()
            .map(population -> study(population, designs, rounds))
            .toList());
  }

  private Study swept(Study study) {
    Study swept = request.isGiven(RunOptions.SWEEP) ? study.withSweeps(library.sweeps()) : study;
    return request.find(RunOptions.BEST).map(swept::withBest).orElse(swept);
  }

  private Study study(Population population, Design[] designs, long rounds) {
    return Study.at(rounds, population, designs)
        .withEstimators(estimators)
        .withMeasures(library.measures())
        .withSeed(request.get(RunOptions.SEED))
        .withConfidence(request.get(RunOptions.CONFIDENCE));
  }

  /** Each change checks every row again, so the horizons come last. */
  private static Study atAll(Study study, List<Long> horizons) {
    return study.withRounds(horizons.stream().mapToLong(Long::longValue).toArray());
  }

  private Study tested(Study study) {
    Study tested =
        test.isAsked() ? study.withAlternative(test.alternative(), test.margin()) : study;
    tested = test.isRobust() ? tested.withRobustTest() : tested;
    return test.stopping().map(tested::withStopping).orElse(tested);
  }

  private Map<String, String> identity() {
    Map<String, String> identity = request.identity();
    if (hasUnnamedTest && test.isRobust()) {
      identity.remove("test");
    }
    return identity;
  }

  private long rounds(LoadedPopulation loaded) {
    long rounds = request.find(RunOptions.ROUNDS).orElseGet(loaded.population()::defaultRounds);
    request.settle(RunOptions.ROUNDS, rounds);
    return rounds;
  }

  private List<Long> horizons(Population population) {
    Long points = request.find(RunOptions.POINTS).orElse(null);
    if (request.isGiven(RunOptions.HORIZONS)) {
      return Horizons.parse(request.get(RunOptions.HORIZONS), points);
    }
    long units = population.defaultRounds();
    return population.isFinite()
        ? Horizons.range(Math.max(1, units / 100), units, points)
        : Horizons.range(SHORTEST, LONGEST, points);
  }

  private long replications(long byDefault) {
    long count =
        Limits.check(
            "reps", request.find(RunOptions.REPS).orElse(byDefault), 1, Limits.REPLICATIONS);
    request.settle(RunOptions.REPS, count);
    return count;
  }

  private static boolean hasGroups(LoadedPopulation loaded) {
    return loaded.populations().stream().anyMatch(population -> !population.groups().isEmpty());
  }

  private Simulation open(
      StudyDescription description,
      LoadedPopulation loaded,
      Study study,
      int horizons,
      List<String> figures) {
    Commands.checkTable(
        request,
        Map.of(
            RunOptions.TableName.BEST,
            description.sweep().variesDesigns(),
            RunOptions.TableName.FITS,
            horizons > 1,
            RunOptions.TableName.GROUPS,
            hasGroups(loaded),
            RunOptions.TableName.REPORTS,
            !study.reports().isEmpty(),
            RunOptions.TableName.LOOKS,
            request.isGiven(RunOptions.LOOKS)));
    return new Simulation(
        request,
        context,
        TestOptions.withFigures(
            request, SweepFigures.withNames(description, study.reports(), figures)),
        this::identity);
  }

  private List<Field<Row>> fields(LoadedPopulation loaded) {
    return StudyFields.ofRows(
        request.isGiven(RunOptions.REGRET_PRECISION), hasGroups(loaded), test);
  }

  private Result run(
      Simulation simulation, StudyDescription description, LoadedPopulation loaded, Study study) {
    return simulation.run(study, rows -> description.sweep().table(fields(loaded), rows));
  }

  private Answer answer(
      StudyDescription description,
      LoadedPopulation loaded,
      Result result,
      BiFunction<StudyDescription, Result, List<Figure>> figures) {
    return StudyReport.of(description, result, fields(loaded), hasGroups(loaded), test, figures);
  }
}
