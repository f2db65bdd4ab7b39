package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.formula.FormulaKind;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.intake.PopulationIntake;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Generators;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.table.ColumnRequest;
import org.clipogd.internal.table.Role;
import org.clipogd.internal.table.Table;
import org.clipogd.internal.table.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a population. */
public final class PopulationOptions {
  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "A table of potential outcomes: text, .gz or .xlsx. - is standard input.")
  @Nullable String data;

  @Option(
      names = "--y1",
      paramLabel = "COL",
      description = "Its column of outcomes under treatment, by name or position.")
  @Nullable String y1;

  @Option(names = "--y0", paramLabel = "COL", description = "Its column of outcomes under control.")
  @Nullable String y0;

  @Mixin PilotOptions pilot = new PilotOptions();

  @Option(
      names = "--population",
      paramLabel = "SPEC",
      description =
          "A generated population instead; see 'clipogd populations'. Default: your formula, or"
              + " microfinance-like, which is synthetic.")
  @Nullable String population;

  @Option(
      names = "--population-seed",
      paramLabel = "S",
      description = "Fixes a generated or resampled population. Default: 0.")
  long seed;

  @Mixin ScalingOptions scaling = new ScalingOptions();

  @Option(
      names = "--resample",
      description = "Draw the file's rows with replacement, so that T may exceed its length.")
  boolean resample;

  /**
   * A population, ready to play.
   *
   * @param fields the options, as fields of a request
   */
  public record Loaded(
      Source source, String description, Map<String, Object> fields, List<String> warnings) {}

  /** The file that it is read from, if any. */
  public @Nullable String file() {
    return data == null ? pilot.file : data;
  }

  /**
   * Reads or generates the population, and swaps its first units.
   *
   * @param resamplesList whether a list is resampled without being asked
   */
  public Loaded load(
      Context context,
      Inline inline,
      OwnFormulas formulas,
      long swapFirst,
      Sampling sampling,
      boolean resamplesList) {
    Loaded plain = read(context, inline, formulas);
    boolean resampled = resample || (resamplesList && plain.source().isFinite());
    boolean redraw = sampling == Sampling.REDRAWN;
    boolean fresh = sampling == Sampling.FRESH;
    Source source = plain.source().withSeed(seed).withSwappedFirst(swapFirst);
    source = scaling.apply(source);
    source = resampled ? source.resampled() : source;
    source = source.sampled(sampling);
    source.checkSampling();
    Map<String, Object> fields = new LinkedHashMap<>(plain.fields());
    fields.put("population_seed", seed);
    fields.put("normalize", scaling.normalize);
    // Left out at its default, so that the first release's checkpoints are still this request's.
    if (scaling.rescale) {
      fields.put("rescale", true);
    }
    fields.put("resample", resampled);
    fields.put("swap_first", swapFirst);
    if (redraw) {
      fields.put("redraw", true);
    }
    if (fresh) {
      fields.put("fresh", true);
    }
    String description =
        plain.description()
            + (scaling.normalize ? ", normalized" : "")
            + (scaling.rescale ? ", rescaled" : "")
            + (resampled ? ", resampled" : "")
            + (redraw ? ", redrawn" : "")
            + (fresh ? ", fresh units in every replication" : "")
            + (swapFirst > 0 ? ", first " + Numbers.grouped(swapFirst) + " swapped" : "");

    List<String> played = source.isSynthetic() ? List.of(spec(formulas)) : List.of();
    return new Loaded(
        source,
        description,
        fields,
        Stream.of(plain.warnings(), formulas.unplayed(FormulaKind.POPULATION, played))
            .flatMap(List::stream)
            .toList());
  }

  private Loaded read(Context context, Inline inline, OwnFormulas formulas) {
    if (Stream.of(data != null, pilot.file != null, population != null, !inline.arrays().isEmpty())
            .filter(Boolean::booleanValue)
            .count()
        > 1) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "Two populations are given. Keep one of data, pilot, population, and the arrays.");
    }
    if (pilot.isGiven(inline)) {
      outcomeColumns()
          .refuse("names a column of --data, and a pilot has --z and --y. Leave it out.");
      return pilot.load(context, inline);
    }
    pilot.checkUnused();
    return data == null && inline.arrays().isEmpty()
        ? generate(inline, formulas)
        : list(context, inline);
  }

  /**
   * The generated population: the one that is named, or else the only formula, or else the default.
   */
  private String spec(OwnFormulas formulas) {
    List<String> own = formulas.names(FormulaKind.POPULATION);
    if (population == null && own.size() > 1) {
      throw Reason.INVALID_VALUE.refusal(
          "The formulas %s are all populations. Choose one with --population.",
          own.stream().map(Text::quote).collect(Collectors.joining(", ")));
    }
    return Objects.requireNonNullElse(population, own.isEmpty() ? Generators.STAND_IN : own.get(0));
  }

  private Loaded generate(Inline inline, OwnFormulas formulas) {
    if (inline.hasFeatures()) {
      throw Reason.INVALID_VALUE.refusal(
          "covariates and groups belong to listed units. Add y1 and y0, or leave them out.");
    }
    refuseFileOptions(false);
    String spec = spec(formulas);
    String label =
        Registry.nameIn(spec).equals(Generators.STAND_IN)
            ? " (a synthetic stand-in for the paper's data)"
            : " (synthetic)";
    return new Loaded(
        Source.of(formulas.populations().parse(spec)),
        spec + label,
        Map.of("population", spec),
        List.of());
  }

  private Loaded list(Context context, Inline inline) {

    FeatureOptions features = pilot.columns.features;
    TableOptions table = pilot.columns.experiment.table;
    Function<Table, PopulationIntake> intake =
        read -> PopulationIntake.of(features.complete(read, inline), table.dropMissing);
    if (data == null) {
      Loaded sent =
          listed("the request's arrays", intake.apply(inline.table("y1", "y0")), Map.of());
      refuseFileOptions(true);
      return sent;
    }
    List<ColumnRequest> columns =
        new ArrayList<>(
            List.of(
                ColumnRequest.of(Role.TREATED_OUTCOME, "y1", y1),
                ColumnRequest.of(Role.CONTROL_OUTCOME, "y0", y0)));
    columns.addAll(features.wanted());
    PopulationIntake read =
        context.read(data, table.reading(columns, false, name -> Optional.empty()), intake);
    Map<String, Object> fields = new Given().with("data", data).with(fileOptions()).fields();
    return listed(read.columns() + " in " + TableReader.describe(data), read, fields);
  }

  private static Loaded listed(String name, PopulationIntake read, Map<String, Object> fields) {
    return new Loaded(
        Source.of(read.units()),
        name + ", " + Numbers.counted(read.units().size(), "unit"),
        fields,
        Text.texts(read.warnings()));
  }

  private Given outcomeColumns() {
    return new Given().with("y1", y1).with("y0", y0);
  }

  private Given fileOptions() {
    return outcomeColumns()
        .with(pilot.columns.features.given())
        .with(pilot.columns.experiment.table.given());
  }

  private void refuseFileOptions(boolean hasArrays) {
    fileOptions()
        .without(hasArrays ? "drop_missing" : "")
        .refuse("describes a file. Add --data FILE, or leave it out.");
  }
}
