package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.math.UnitStreams;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/**
 * A population as the engine sees it: any stretch of units on demand, alike for a list and a
 * generator. Whatever the order of the calls, it normalizes, then resamples, then swaps. Immutable.
 */
public final class Source implements Serializable {

  /** How many consecutive replications share a draw of a redrawn population. */
  public static final int REPLICATIONS_PER_DRAW = 16;

  private final Origin origin;
  private final long seed;
  private final long swapped;
  private final Sampling sampling;
  private final boolean hasNoEffect;
  private final long draw;

  private Source(
      Origin origin, long seed, long swapped, Sampling sampling, boolean hasNoEffect, long draw) {
    this.origin = origin;
    this.seed = seed;
    this.swapped = swapped;
    this.sampling = sampling;
    this.hasNoEffect = hasNoEffect;
    this.draw = draw;
  }

  Source(Origin origin) {
    this(origin, 0, 0, Sampling.FIXED, false, 0);
  }

  /** The listed units, in their order. */
  public static Source of(ListedUnits list) {
    return new Source(new Empirical.FromList(list, OutcomeRange.UNIT, false));
  }

  /** The generated population that {@code spec} describes. */
  public static Source of(String spec) {
    return of(Generators.CATALOG.parse(spec).value());
  }

  /** The units of a law. */
  public static Source of(Generator generator) {
    return new Source(generator);
  }

  /** Units like a finished experiment's. */
  public static Source of(Pilot pilot) {
    return new Source(pilot);
  }

  /** Returns this population from another law, with its seed, swap and sampling as they are. */
  public Source from(Generator generator) {
    return with(generator);
  }

  /** Whether each horizon has units of its own, which only {@link #at} gives. */
  public boolean readsHorizon() {
    return origin.readsHorizon();
  }

  /** Returns this population for a run of this many rounds. */
  public Source at(long rounds) {
    return with(origin.at(rounds));
  }

  /** The program that makes its units, if a formula states them. */
  public Optional<Program> program() {
    return origin.program();
  }

  /** Returns a source of the same units that makes them with this vector code. */
  public Source on(CompiledProgram compiled) {
    return with(origin.on(compiled));
  }

  private Source with(Origin other) {
    return other == origin ? this : new Source(other, seed, swapped, sampling, hasNoEffect, draw);
  }

  /** Maps the outcomes to [0, 1] by their joint minimum and maximum over the whole list. */
  public Source normalized() {
    Empirical data = data("normalize");
    return with(data.mappedFrom(data.extremes()));
  }

  /** Divides the outcomes by the larger arm's root mean square over the whole list. */
  public Source rescaled() {
    Empirical plain = data("rescale").mappedFrom(OutcomeRange.UNIT);
    return with(plain.mappedFrom(OutcomeRange.toRescale(plain.moments())));
  }

  /** Draws the listed units with replacement, as a pilot's always are. */
  public Source resampled() {
    return with(data("resample").resampled());
  }

  /** Makes the units anew for each {@link #REPLICATIONS_PER_DRAW} replications. */
  public Source redrawn() {
    return sampled(Sampling.REDRAWN);
  }

  /** Makes the units anew for each replication. */
  public Source fresh() {
    return sampled(Sampling.FRESH);
  }

  /** Has its units drawn so. */
  public Source sampled(Sampling other) {
    if (sampling != Sampling.FIXED && sampling != other) {
      throw Sampling.conflict();
    }
    return new Source(origin, seed, swapped, other, hasNoEffect, draw);
  }

  /** Returns the distribution from which each lane draws, if the units are fresh. */
  public Optional<FreshUnits> freshUnits() {
    return sampling == Sampling.FRESH
        ? Optional.of(new FreshUnits(origin, seed, swapped, hasNoEffect))
        : Optional.empty();
  }

  /** Returns the same units with y(1) set to y(0), after every other change. */
  public Source withoutEffect() {
    return new Source(origin, seed, swapped, sampling, true, draw);
  }

  /**
   * The same units with other effects over a run of this many rounds. There are none where some are
   * swapped, since a change would reach both arms.
   */
  public Optional<EffectFamily<Source>> withOtherEffects(long rounds) {
    return hasSwappedUnits()
        ? Optional.empty()
        : Optional.of(origin.at(rounds).withOtherEffects(rounds).map(this::with));
  }

  public boolean hasSwappedUnits() {
    return swapped > 0;
  }

  /**
   * Returns this population as release 1.2.0 made it, whose pilots never adjusted a donor's
   * outcome.
   */
  public Source withPlainMatching() {
    return origin instanceof Pilot pilot ? with(pilot.withPlainMatching()) : this;
  }

  /** How often its units are drawn. Its own are those of replication 0. */
  public Sampling sampling() {
    return sampling;
  }

  /** The population whose own units are those that a replication meets. */
  public Source ofReplication(long replication) {
    return sampling == Sampling.FIXED
        ? this
        : new Source(
            origin, seed, swapped, sampling, hasNoEffect, replication / sampling.clusterSize());
  }

  /**
   * The mean effect of the law that the units are drawn from, in the long run. A formula's may
   * never settle, so it is taken over {@code rounds}.
   */
  public double lastingEffect(long rounds) {
    return hasNoEffect || !origin.hasLastingEffect() ? effect(rounds) : origin.effect();
  }

  /**
   * Returns the distribution's mean effect over a run of this many rounds, which a swap or a season
   * moves.
   */
  public double effect(long rounds) {
    if (hasNoEffect) {
      return 0;
    }
    Origin law = at(rounds).origin;
    long turned = Math.min(swapped, rounds);
    double excess = law.excessEffect(rounds) - 2 * law.excessEffect(turned);
    return law.effect() * ((double) (rounds - 2 * turned) / (double) rounds)
        + excess / (double) rounds;
  }

  /** Sets the seed that generates or resamples the units. */
  public Source withSeed(long populationSeed) {
    return new Source(origin, populationSeed, swapped, sampling, hasNoEffect, draw);
  }

  /** Exchanges the two outcomes of the first units. */
  public Source withSwappedFirst(long count) {
    return new Source(
        origin,
        seed,
        Limits.check(Text.of("{swap-first}"), count, 0, Limits.ROUNDS),
        sampling,
        hasNoEffect,
        draw);
  }

  private Empirical data(String option) {
    return origin
        .data()
        .orElseThrow(
            () ->
                Reason.CONFLICTING_OPTIONS.refusal(
                    "{%s} applies to listed outcomes, not to a generated population. Leave it out.",
                    option));
  }

  private ListedUnits list(String feature) {
    return listed()
        .orElseThrow(
            () ->
                Reason.CONFLICTING_OPTIONS.refusal(
                    "%s applies to listed outcomes, not to a %s. Leave it out.",
                    feature, isSynthetic() ? "generated population" : "pilot"));
  }

  /** Whether it is generated, with no data behind it. */
  public boolean isSynthetic() {
    return origin.data().isEmpty();
  }

  /** Whether the population runs out of units. */
  public boolean isFinite() {
    return origin.size() < Limits.ROUNDS;
  }

  /** What a reader must know of it. */
  public List<Message> warnings() {
    return Stream.concat(
            origin.data().flatMap(Source::warnOfShift).stream(), origin.warnings().stream())
        .toList();
  }

  private static Optional<Message> warnOfShift(Empirical data) {
    if (data.range().least() == 0) {
      return Optional.empty();
    }
    PopulationMoments before = data.mappedFrom(OutcomeRange.UNIT).moments();
    PopulationMoments after = data.moments();
    Function<PopulationMoments, String> excess =
        moments -> Numbers.percent(moments.bernoulliVariance() / moments.neymanVariance() - 1, 2);
    return Optional.of(
        Text.warning(
            "outcomes_shifted",
            "{normalize} shifts the outcomes as well as scaling them: %s becomes 0. Under ht that"
                + " is another problem%s. To scale alone, use {rescale}.",
            Numbers.rounded(data.range().least(), 6),
            Text.onlyIf(
                before.neymanVariance() > 0 && after.neymanVariance() > 0,
                ": a fair coin's excess variance goes from %s to %s",
                excess.apply(before),
                excess.apply(after))));
  }

  /** The outcomes that it lists, if it is a list. */
  public Optional<ListedUnits> listed() {
    return origin.data().flatMap(Empirical::listed);
  }

  /** Returns this population over another list, so that a cluster can send the two apart. */
  public Source withListed(ListedUnits list) {
    return with(new Empirical.FromList(list, origin.data().orElseThrow().range(), !isFinite()));
  }

  /** What is known of each unit beside its outcomes. */
  public Features features() {
    return origin.features();
  }

  /** Returns these listed units with one more covariate. The array is not copied. */
  public Source withCovariate(String name, double[] values) {
    return withListed(list("a covariate").with(name, values, false));
  }

  /**
   * Returns these listed units with one more group, whose members have a 1. The array is not
   * copied.
   */
  public Source withGroup(String name, double[] members) {
    return withListed(list("a group").with(name, members, true));
  }

  /** The horizon when none is asked for. */
  public long defaultRounds() {
    return origin.defaultRounds();
  }

  /**
   * Refuses to draw new units from a list that would come out the same each time, or from a law
   * whose effect is not known.
   */
  public void checkSampling() {
    if (sampling == Sampling.FIXED) {
      return;
    }
    if (isFinite()) {
      String option = sampling == Sampling.FRESH ? "fresh" : "redraw";
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "%s needs new units again and again, and a list has only its own. Draw them with"
              + " replacement ({resample}), or leave %s out.",
          option, option);
    }
    Source plain = new Source(origin, seed, 0, Sampling.FIXED, hasNoEffect, draw);
    origin.checkEffectIsKnown(units -> MomentSums.of(plain, units));
  }

  /** Refuses a horizon that this population cannot supply. */
  public void checkRounds(long rounds) {
    Limits.check("rounds", rounds, 1, Limits.ROUNDS);
    if (rounds > origin.size()) {
      throw Reason.INVALID_VALUE.refusal(
          "rounds is %,d, but the population has only %,d units. Ask for fewer, or draw its units"
              + " with replacement ({resample}).",
          rounds, origin.size());
    }
  }

  /** Whether the units are alike over time, as the large-T prediction assumes. */
  public boolean isStationary() {
    return swapped == 0 && origin.isStationary();
  }

  /** A stretch of its first unit alone. */
  public Units firstUnit() {
    Units first = new Units(1);
    fill(first, 0, 1);
    return first;
  }

  /** Takes one unit. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes the unit with this number, from 1. The array of its features is used again. */
    void visit(long unit, double y1, double y0, double[] features);
  }

  /** Shows the units of a run of {@code count} rounds, in order. */
  public void forEach(long count, Visitor visitor) {
    Units units = new Units(Units.CHUNK);
    double[] features = new double[features().size()];
    Source settled = at(count);
    for (long start = 0; start < count; start += Units.CHUNK) {
      settled.fill(units, start, count);
      for (int i = 0; i < units.count(); i++) {
        for (int column = 0; column < features.length; column++) {
          features[column] = units.feature(column)[i];
        }
        visitor.visit(start + i + 1, units.y1[i], units.y0[i], features);
      }
    }
  }

  /** Fills {@code units} with the units after the first {@code start}, up to number {@code end}. */
  public void fill(Units units, long start, long end) {
    units.cover(start, end);
    units.makeRoomFor(features());
    if (sampling == Sampling.FRESH) {
      freshUnits().orElseThrow().fill(units, draw);
      return;
    }
    origin.fill(units, new UnitStreams(Streams.Purpose.POPULATION, seed, draw));
    for (int i = 0; i < Math.min(units.count(), swapped - start); i++) {
      double y1 = units.y1[i];
      units.y1[i] = units.y0[i];
      units.y0[i] = y1;
    }
    if (hasNoEffect) {
      System.arraycopy(units.y0, 0, units.y1, 0, units.count());
    }
  }
}
