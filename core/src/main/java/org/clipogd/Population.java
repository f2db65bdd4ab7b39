package org.clipogd;

import java.util.Objects;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.population.ListedUnits;
import org.clipogd.internal.population.Source;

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

  private Population(Source source) {
    this.source = source;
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
    return new Population(Source.of(ListedUnits.adopt(treated, control)));
  }

  /**
   * Returns a generated population, which takes no memory however long the run.
   *
   * @param spec such as {@code "gaussian"} or {@code "binary:rate1=0.3,rate0=0.1"}; the command
   *     {@code clipogd populations} lists them all
   */
  public static Population generated(String spec) {
    return new Population(Source.of(Objects.requireNonNull(spec, "spec")));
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
    return new Population(
        Source.ofFormula(
            Objects.requireNonNull(spec, "spec"), Objects.requireNonNull(text, "text")));
  }

  /**
   * Returns the law of a finished experiment, with the effect that it showed. Each outcome is drawn
   * from that arm's rows, weighted by their probabilities, and matched on any covariates and up to
   * eight groups. A run may be of any length.
   */
  public static Population ofPilot(Observations pilot) {
    return new Population(Objects.requireNonNull(pilot, "pilot").asPilot(null));
  }

  /**
   * Returns that law with the treated outcomes changed to give just this effect. The pilot may
   * {@linkplain Observations#ofControls have no arms}.
   */
  public static Population ofPilotWithEffect(Observations pilot, double effect) {
    return new Population(
        Objects.requireNonNull(pilot, "pilot").asPilot(law -> law.withEffect(effect)));
  }

  /** Returns that law with an effect of this share of the controls' mean, such as 0.03. */
  public static Population ofPilotWithLift(Observations pilot, double lift) {
    return new Population(
        Objects.requireNonNull(pilot, "pilot").asPilot(law -> law.withLift(lift)));
  }

  /**
   * Returns these listed units with a copy of one more covariate, up to eight. {@code ols} and
   * {@code ridge} use them, and formulas read them as {@code x1}, {@code x2} and so on.
   */
  public Population withCovariate(String name, double[] values) {
    return new Population(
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
    return new Population(
        source.withGroup(
            Objects.requireNonNull(name, "name"),
            Doubles.of(Objects.requireNonNull(members, "members"))));
  }

  /**
   * Returns these listed outcomes divided by the larger arm's root mean square, which changes no
   * ratio. It takes the place of an earlier {@link #normalized}, and the other way round.
   */
  public Population rescaled() {
    return new Population(source.rescaled());
  }

  /**
   * Returns these listed outcomes mapped to [0, 1] by their joint minimum and maximum. That shifts
   * them too, which under Horvitz–Thompson changes the best design.
   */
  public Population normalized() {
    return new Population(source.normalized());
  }

  /**
   * Returns these listed units drawn with replacement, so that a run may be longer than the list.
   */
  public Population resampled() {
    return new Population(source.resampled());
  }

  /**
   * Returns this generated or resampled population with new units for every replication, as an
   * experiment that is still to come will meet new ones. The effect to estimate is then the law's.
   * The units are a function of {@link #withSeed the seed}, the replication and the round, so every
   * row of a study meets the same ones.
   */
  public Population fresh() {
    return new Population(source.fresh());
  }

  /**
   * Returns this generated or resampled population drawn anew for every 16 replications, with
   * standard errors taken over the draws. It estimates what {@link #fresh} does, but needs several
   * times the replications. The two exclude each other.
   */
  public Population redrawn() {
    return new Population(source.redrawn());
  }

  /** Returns this population generated or resampled from another seed. The default is 0. */
  public Population withSeed(long seed) {
    return new Population(source.withSeed(seed));
  }

  /** Returns this population with the two outcomes exchanged in its first {@code units} units. */
  public Population withSwappedFirst(long units) {
    return new Population(source.withSwappedFirst(units));
  }
}
