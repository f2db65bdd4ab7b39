package org.clipogd.internal.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clipogd.Catalog;
import org.clipogd.GridPoint;
import org.clipogd.Message;
import org.clipogd.Observations;
import org.clipogd.Population;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.intake.PopulationIntake;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.option.DataOptions;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.report.StudyDescription;
import org.clipogd.internal.report.SweepColumns;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.table.layout.ColumnRequest;

/**
 * The population that a request asks for, ready to play.
 *
 * @param populations the one that was asked for, or several from a request that lists them
 * @param description the population in words
 * @param warnings what came up as it was read
 */
record LoadedPopulation(List<Population> populations, String description, List<Message> warnings) {
  private static final String STAND_IN = "microfinance-like";

  private static final List<Option<?>> OF_PILOT =
      List.of(
          DataOptions.Z,
          DataOptions.Y,
          DataOptions.P,
          DataOptions.P_BY,
          DataOptions.PER,
          DataOptions.PROBABILITY_OF,
          DataOptions.TREATED,
          DataOptions.CONTROL,
          DataOptions.EVENT,
          DataOptions.MISSING_AS,
          DataOptions.COUNT,
          DataOptions.TRIALS,
          DataOptions.UNIT,
          DataOptions.PER_UNIT,
          DataOptions.EFFECT,
          DataOptions.LIFT);

  private static final List<Option<?>> OF_FILE = List.of(DataOptions.SHEET, DataOptions.DECIMAL);
  private static final List<Option<?>> OF_UNITS =
      List.of(
          DataOptions.Y1,
          DataOptions.Y0,
          DataOptions.COVARIATE,
          DataOptions.GROUP,
          DataOptions.DROP_MISSING);

  private LoadedPopulation(Population population, String description, List<Message> warnings) {
    this(List.of(population), description, warnings);
  }

  /** The first of them. All are generated if there are several, and so have one default horizon. */
  Population population() {
    return populations.get(0);
  }

  /**
   * Reads or generates the population. A plan's units are always new, so it resamples a list
   * unasked.
   */
  static LoadedPopulation of(Request request, Context context, Library library) {
    LoadedPopulation plain = read(request, context, library);
    boolean isPlan = request.command() == Command.PLAN;
    long swapped = request.get(DataOptions.SWAP_FIRST);
    boolean fresh = request.get(DataOptions.FRESH);
    boolean redraw = request.get(DataOptions.REDRAW) || (isPlan && !fresh);
    boolean resample =
        request.get(DataOptions.RESAMPLE) || (isPlan && plain.population().isFinite());
    List<Population> populations =
        plain.populations.stream()
            .map(
                units ->
                    scaled(
                        units
                            .withSeed(request.get(DataOptions.POPULATION_SEED))
                            .withSwappedFirst(swapped),
                        request))
            .map(units -> resample ? units.resampled() : units)
            .map(units -> redraw ? units.redrawn() : units)
            .map(units -> fresh ? units.fresh() : units)
            .toList();

    request.settle(DataOptions.RESAMPLE, resample);
    request.settle(DataOptions.SWAP_FIRST, swapped);
    request.settle(DataOptions.REDRAW, redraw ? true : List.of());
    request.note("data_digest", plain.population()::digest);
    List<String> played = populations.stream().map(Population::spec).toList();
    String description =
        plain.description
            + (request.get(DataOptions.NORMALIZE) ? ", normalized" : "")
            + (request.get(DataOptions.RESCALE) ? ", rescaled" : "")
            + (resample ? ", resampled" : "")
            + (redraw ? ", redrawn" : "")
            + (fresh ? ", fresh units in every replication" : "")
            + Text.onlyIf(swapped > 0, ", first %,d swapped", swapped);
    return new LoadedPopulation(
        populations,
        description,
        Stream.concat(plain.warnings.stream(), library.unplayed(Catalog.Kind.POPULATION, played))
            .toList());
  }

  /** Puts listed outcomes on the scale that a request asks for. */
  static Population scaled(Population units, Request request) {
    if (request.get(DataOptions.NORMALIZE) && request.get(DataOptions.RESCALE)) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{normalize} and {rescale} each set the scale. Keep one.");
    }
    return request.get(DataOptions.NORMALIZE)
        ? units.normalized()
        : request.get(DataOptions.RESCALE) ? units.rescaled() : units;
  }

  /** Describes a study or a plan on it, whose rows will have these points. */
  StudyDescription describe(Request request, Library library, List<GridPoint> points) {
    boolean hasNewUnits =
        request.command() == Command.PLAN
            || request.get(DataOptions.FRESH)
            || request.get(DataOptions.REDRAW);
    return new StudyDescription(
        description,
        population().isGenerated(),
        hasNewUnits,
        new SweepColumns(
            points, request.all(RunOptions.SWEEP), request.hasGrids(DataOptions.POPULATION)),
        request.get(RunOptions.CONFIDENCE),
        request::echo,
        Stream.concat(
                warnings.stream(),
                library.unplayed(
                    Catalog.Kind.DESIGN, points.stream().map(GridPoint::design).toList()))
            .toList());
  }

  private static LoadedPopulation read(Request request, Context context, Library library) {
    boolean isListed =
        request.isGiven(DataOptions.DATA)
            || request.isSent(DataOptions.Y1)
            || request.isSent(DataOptions.Y0);
    boolean isPilot =
        request.isGiven(DataOptions.PILOT)
            || request.isSent(DataOptions.Y)
            || request.isSent(DataOptions.Z);
    if (Collections.frequency(
            List.of(isListed, isPilot, request.isGiven(DataOptions.POPULATION)), true)
        > 1) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "Two populations are given. Keep one of {data}, {pilot} and {population}.");
    }
    if (isPilot) {
      request.refuse(
          List.of(DataOptions.Y1, DataOptions.Y0),
          Text.of("names a column of {data}, and a pilot has {z} and {y}. Leave it out."));
      return pilot(request, context);
    }
    request.refuse(OF_PILOT, Text.of("describes a pilot. Add {pilot=FILE}, or leave it out."));
    Text ofFile = Text.of("describes a file. Add {data=FILE}, or leave it out.");
    request.refuse(request.isGiven(DataOptions.DATA) ? List.of() : OF_FILE, ofFile);
    if (isListed) {
      return listed(request, context);
    }
    request.refuse(OF_UNITS, ofFile);
    List<Population> generated =
        request.isGiven(DataOptions.POPULATION)
            ? request.make(
                DataOptions.POPULATION,
                grid -> library.catalog.population(grid.spec()).swept(grid.toArray()),
                Population::spec)
            : List.of(library.catalog.population(defaultSpec(library)));
    List<String> specs = generated.stream().map(Population::spec).toList();
    request.settle(DataOptions.POPULATION, specs.size() == 1 ? specs.get(0) : specs);
    String label =
        Spec.nameIn(specs.get(0)).equals(STAND_IN) && specs.size() == 1
            ? " (a synthetic stand-in for the paper's data)"
            : " (synthetic)";
    return new LoadedPopulation(generated, String.join("; ", specs) + label, List.of());
  }

  /** Where no population is named, it is the only formula that is one, or else the stand-in. */
  private static String defaultSpec(Library library) {
    Set<String> own = library.catalog.formulas(Catalog.Kind.POPULATION).keySet();
    if (own.size() > 1) {
      throw Reason.MISSING_OPTION.refusal(
          "The formulas %s are all populations. Choose one with {population}.", Text.quoteAll(own));
    }
    return own.stream().findFirst().orElse(STAND_IN);
  }

  private static LoadedPopulation listed(Request request, Context context) {
    List<ColumnRequest> columns =
        new ArrayList<>(List.of(request.column(DataOptions.Y1), request.column(DataOptions.Y0)));
    columns.addAll(request.columns(DataOptions.COVARIATE, DataOptions.GROUP));
    PopulationIntake read =
        ExperimentReader.gather(
            request,
            context,
            DataOptions.DATA,
            columns,
            name -> Optional.empty(),
            table -> PopulationIntake.of(table, request.get(DataOptions.DROP_MISSING)));
    return new LoadedPopulation(
        read.population(),
        ExperimentReader.describe(read.columns(), request, DataOptions.DATA)
            + ", "
            + Numbers.counted(read.population().defaultRounds(), "unit"),
        read.warnings());
  }

  private static LoadedPopulation pilot(Request request, Context context) {
    Optional<Double> effect = request.find(DataOptions.EFFECT);
    Optional<Type.Share> lift = request.find(DataOptions.LIFT);
    if (effect.isPresent() && lift.isPresent()) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{effect} and {lift} each set the effect. Keep one.");
    }
    ExperimentIntake.Finished read =
        ExperimentReader.read(request, context, DataOptions.PILOT, ExperimentReader.Need.OUTCOMES);
    Observations rows = read.observations();
    String description =
        ExperimentReader.describe(read.columns(), request, DataOptions.PILOT)
            + ", a pilot of "
            + Numbers.counted(rows.units(), "unit")
            + (rows.treatedUnits() == 0 ? " with no arms" : "");
    if (effect.isPresent()) {
      return new LoadedPopulation(
          Population.ofPilotWithEffect(rows, effect.get()),
          description + ", given an effect of " + Numbers.rounded(effect.get(), 10),
          read.warnings());
    }
    if (lift.isEmpty() && rows.treatedUnits() == 0 && request.isGiven(RunOptions.GIVEN_ROUNDS)) {
      // The plan is to find the effect.
      return new LoadedPopulation(
          Population.ofPilotWithEffect(rows, 0), description, read.warnings());
    }
    if (lift.isEmpty()) {
      return new LoadedPopulation(Population.ofPilot(rows), description, read.warnings());
    }
    Type.Share share = lift.get();
    Optional<Message> doubt =
        Text.warningIf(
            !share.typed().contains("%") && share.value() >= 1,
            "large_lift",
            "{lift=%s} is a lift of %s. If you meant %s%%, write that.",
            share.typed(),
            Display.level(share.value()),
            share.typed());
    return new LoadedPopulation(
        Population.ofPilotWithLift(rows, share.value()),
        description + ", given a lift of " + Display.level(share.value()),
        Stream.concat(doubt.stream(), read.warnings().stream()).toList());
  }
}
