package org.clipogd;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.clipogd.internal.analysis.LogLayout;
import org.clipogd.internal.analysis.Pilots;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.formula.FormulaKind;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Axis;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.Generator;
import org.clipogd.internal.population.Generators;
import org.clipogd.internal.population.ListedUnits;
import org.clipogd.internal.population.Pilot;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.study.Setup;
import org.jspecify.annotations.Nullable;

/**
 * A fixed sequence of units, each with an outcome under treatment and one under control. All
 * replications share it unless it is {@link #fresh} or {@link #redrawn}, and a run of T rounds uses
 * its first T units.
 *
 * <p>Whatever the order of the calls, a population is normalized, then resampled, then swapped.
 * Populations are immutable and thread-safe. A bad argument throws {@link
 * IllegalArgumentException}.
 */
public final class Population {
  final Source source;

  /** How it was made, in words that never change, since checkpoints hold them. */
  private final String history;

  /**
   * Identifies a pilot's rows, which its distribution does not keep. It is null for other
   * populations.
   */
  private final @Nullable String pilotDigest;

  /** How a generated population was written. It is null for others. */
  private final @Nullable Spec<Generator> spec;

  private Population(
      Source source, String history, @Nullable String pilotDigest, @Nullable Spec<Generator> spec) {
    this.spec = spec;
    this.source = source;
    this.history = history;
    this.pilotDigest = pilotDigest;
  }

  static Population listed(ListedUnits units) {
    return new Population(Source.of(units), "listed", null, null);
  }

  static Population generated(Spec<Generator> spec, String formula) {
    return new Population(
        Source.of(spec.value()), (spec.text() + " " + formula).strip(), null, spec);
  }

  /** Sets up some designs on it, under one estimator. */
  Setup setup(EstimatorSpec estimator, Design... designs) {
    return new Setup(
        source, spec, this::identity, Design.specs(designs), List.of(estimator.spec()), List.of());
  }

  private Map<String, String> identity() {
    Map<String, String> fields = new LinkedHashMap<>(Map.of("population", history));
    digest().ifPresent(digest -> fields.put("data_digest", digest));
    return fields;
  }

  private static Population ofPilot(
      Observations pilot, String history, @Nullable UnaryOperator<Pilot> change) {
    LogLayout.Units units = Objects.requireNonNull(pilot, "pilot").finished();
    return new Population(
        Source.of(Pilots.of(units, change)), history, Digests.of(units.plain()), null);
  }

  private Population then(String step, Source changed) {
    return new Population(changed, history + ", " + step, pilotDigest, spec);
  }

  /**
   * Returns a population of copies of these outcomes.
   *
   * @param y1 each unit's outcome under treatment
   * @param y0 each unit's outcome under control
   */
  public static Population of(double[] y1, double[] y0) {
    double[] treated = Objects.requireNonNull(y1, "y1").clone();
    double[] control = Objects.requireNonNull(y0, "y0").clone();
    return listed(ListedUnits.adopt(treated, control));
  }

  /**
   * Returns a population that keeps these arrays themselves, for data too large to copy. They must
   * never change afterwards.
   *
   * @param covariates up to eight columns by their names, in the map's order
   * @param groups the members of up to eight groups, likewise
   */
  public static Population wrap(
      double[] y1, double[] y0, Map<String, double[]> covariates, Map<String, BitSet> groups) {
    return listed(
        ListedUnits.adopt(y1, y0)
            .with(
                Features.of(covariates, groups), Features.columns(covariates, groups, y1.length)));
  }

  /**
   * Returns a generated population, which takes no memory however long the run.
   *
   * @param spec such as {@code "gaussian"} or {@code "binary:rate1=0.3,rate0=0.1"}; the command
   *     {@code clipogd populations} lists them all
   */
  public static Population generated(String spec) {
    return generated(Generators.CATALOG.parse(Objects.requireNonNull(spec, "spec")), "");
  }

  /**
   * Returns a generated population of your own, stated as a formula. One that reads {@code T} is
   * made anew for each horizon.
   *
   * <pre>{@code
   * Population.formula("heavy:df=5", "param df = 3 \n y0 = student(df) \n y1 = y0 + 1 \n effect = 1");
   * }</pre>
   *
   * @param spec a name for it, and any parameters
   * @param text the formula, in the language of the manual's page on formulas
   */
  public static Population formula(String spec, String text) {
    return generated(
        FormulaSpec.parse(
            Objects.requireNonNull(spec, "spec"),
            Objects.requireNonNull(text, "text"),
            FormulaKind.POPULATION,
            Generators::entry),
        text);
  }

  /**
   * Returns the law of a finished experiment, with the effect that it showed. Each outcome is drawn
   * from that arm's rows, weighted by their probabilities, and matched on any covariates and up to
   * eight groups. A run may be of any length.
   */
  public static Population ofPilot(Observations pilot) {
    return ofPilot(pilot, "pilot", null);
  }

  /**
   * Returns that law with the treated outcomes changed to give just this effect. The pilot may
   * {@linkplain Observations#ofControls have no arms}.
   */
  public static Population ofPilotWithEffect(Observations pilot, double effect) {
    return ofPilot(
        pilot, "pilot with effect " + Double.toHexString(effect), law -> law.withEffect(effect));
  }

  /** Returns that law with an effect of this share of the controls' mean, such as 0.03. */
  public static Population ofPilotWithLift(Observations pilot, double lift) {
    return ofPilot(pilot, "pilot with lift " + Double.toHexString(lift), law -> law.withLift(lift));
  }

  /**
   * Returns these listed units with a copy of one more covariate, up to eight. {@code ols} and
   * {@code ridge} use them, and formulas read them as {@code x1}, {@code x2} and so on.
   */
  public Population withCovariate(String name, double[] values) {
    return then(
        "covariate",
        source.withCovariate(
            Objects.requireNonNull(name, "name"),
            Objects.requireNonNull(values, "values").clone()));
  }

  /**
   * Returns these listed units with one more group, up to eight, which may overlap. {@code mgate}
   * uses them, formulas read them as {@code g1}, {@code g2} and so on, and {@link Row#groups} has
   * their regrets.
   */
  public Population withGroup(String name, boolean[] members) {
    return then(
        "group",
        source.withGroup(
            Objects.requireNonNull(name, "name"),
            Doubles.of(Objects.requireNonNull(members, "members"))));
  }

  /**
   * Returns these listed outcomes divided by the larger arm's root mean square, which changes no
   * ratio. It takes the place of an earlier {@link #normalized}, and the other way round.
   */
  public Population rescaled() {
    return then("rescaled", source.rescaled());
  }

  /**
   * Returns these listed outcomes mapped to [0, 1] by their joint minimum and maximum. That shifts
   * them too, which under Horvitz–Thompson changes the best design.
   */
  public Population normalized() {
    return then("normalized", source.normalized());
  }

  /**
   * Returns these listed units drawn with replacement, so that a run may be longer than the list.
   */
  public Population resampled() {
    return then("resampled", source.resampled());
  }

  /**
   * Returns this generated or resampled population with new units for every replication, as an
   * experiment that is still to come will meet new ones. The effect to estimate is then the law's.
   * The units are a function of {@link #withSeed the seed}, the replication and the round, so every
   * row of a study meets the same ones.
   */
  public Population fresh() {
    return then("fresh", source.fresh());
  }

  /**
   * Returns this generated or resampled population drawn anew for every 16 replications, with
   * standard errors taken over the draws. It estimates what {@link #fresh} does, but needs several
   * times the replications. The two exclude each other.
   */
  public Population redrawn() {
    return then("redrawn", source.redrawn());
  }

  /** Returns this population generated or resampled from another seed. The default is 0. */
  public Population withSeed(long seed) {
    return then("seed " + seed, source.withSeed(seed));
  }

  /** Returns this population with the two outcomes exchanged in its first {@code units} units. */
  public Population withSwappedFirst(long units) {
    return then("swapped " + units, source.withSwappedFirst(units));
  }

  /**
   * Returns this generated population at every combination of some sweeps' values, for {@link
   * Study#allOf} or {@link Plan#allOf}.
   */
  public List<Population> swept(Sweep... sweeps) {
    if (spec == null) {
      Axis.checkKnown(Sweep.axes(sweeps), List.of());
      return List.of(this);
    }
    return Axis.combinations(spec, Sweep.axes(sweeps)).stream()
        .map(law -> new Population(source.from(law.value()), history, null, law))
        .toList();
  }

  /**
   * Returns a generated population as it was written, with any swept parameters; or "" for one that
   * comes from data.
   */
  public String spec() {
    return spec == null ? "" : spec.text();
  }

  /** Returns whether it comes from a law or a formula, with no data behind it. */
  public boolean isGenerated() {
    return source.isSynthetic();
  }

  /** Returns whether it is a list that is not resampled, so that no run can be longer than it. */
  public boolean isFinite() {
    return source.isFinite();
  }

  /** Returns the horizon of a study that asks for none: the units in its data, or else 17,334. */
  public long defaultRounds() {
    return source.defaultRounds();
  }

  /** Returns the names of its covariates. */
  public List<String> covariates() {
    return source.features().covariates();
  }

  /** Returns the names of its groups. */
  public List<String> groups() {
    return source.features().groups();
  }

  /** Returns a SHA-256 digest of the numbers in its data, unless it is generated. */
  public Optional<String> digest() {
    return source.listed().map(Digests::of).or(() -> Optional.ofNullable(pilotDigest));
  }

  /** Returns the warnings about it, which every result on it has too. */
  public List<Message> messages() {
    return source.warnings();
  }

  /** Hands over the units that replication 0 meets in a run of this many rounds, in order. */
  public void forEach(long rounds, Consumer<Unit> action) {
    source.checkRounds(rounds);
    source.forEach(rounds, (number, y1, y0, features) -> action.accept(new Unit(number, y1, y0)));
  }

  /**
   * One unit's potential outcomes.
   *
   * @param number its place, from 1
   * @param y1 its outcome under treatment
   * @param y0 its outcome under control
   */
  public record Unit(long number, double y1, double y0) {}
}
