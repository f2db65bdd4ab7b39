package org.clipogd.internal.population;

import java.util.Optional;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.math.UnitStreams;

/**
 * Any population with its treated outcomes changed, for runs of one length.
 *
 * @param change how far that moves its effect
 */
record AdjustedOrigin(Origin plain, EffectAdjustment adjustment, double change) implements Origin {
  /** A mean that was measured counts as above 0 from this many standard errors. */
  private static final double CLEAR_OF_ZERO = 4;

  /** The units whose moments stand for those of a law. */
  static final long MEASURED_UNITS = 1_000_000;

  /** Outcomes of 0 or 1 are flipped at random, and all others are shifted. */
  static EffectFamily<Origin> family(Origin plain, long rounds) {
    Source source = new Source(plain);
    PopulationMoments moments =
        plain
            .data()
            .map(Empirical::moments)
            .orElseGet(() -> MomentSums.of(source, plain.isStationary() ? MEASURED_UNITS : rounds));
    double own = source.effect(rounds);
    double mean = moments.spread().mean0();
    if (moments.isBinary()) {
      return EffectFamily.ofRates(
          mean,
          effect ->
              new AdjustedOrigin(
                  plain, EffectAdjustment.flips(effect, mean + own, mean + effect), effect - own));
    }
    double error =
        plain.data().isPresent()
            ? 0
            : Math.sqrt(moments.spread().variance0() / (double) moments.rounds());
    return EffectFamily.ofAnyEffect(
        mean > CLEAR_OF_ZERO * error ? mean : 0,
        effect ->
            new AdjustedOrigin(plain, new EffectAdjustment(1, effect - own, 0, 0), effect - own));
  }

  @Override
  public void fill(Units units, UnitStreams random) {
    plain.fill(units, random);
    for (int i = 0; i < units.count(); i++) {
      // No unit has a negative number, so these streams are unused.
      random.moveTo(-1 - units.before() - i);
      units.y1[i] = adjustment.apply(units.y1[i], random);
    }
  }

  @Override
  public LaneUnit draw(Variates random, Bindings given) {
    LaneUnit unit = plain.draw(random, given);
    return new LaneUnit(adjustment.apply(unit.y1(), random, given), unit.y0(), unit.features());
  }

  @Override
  public double effect() {
    return plain.effect() + change;
  }

  @Override
  public double excessEffect(long units) {
    return plain.excessEffect(units);
  }

  @Override
  public long defaultRounds() {
    return plain.defaultRounds();
  }

  @Override
  public Features features() {
    return plain.features();
  }

  @Override
  public boolean isStationary() {
    return plain.isStationary();
  }

  @Override
  public Optional<Program> program() {
    return plain.program();
  }

  @Override
  public Origin on(CompiledProgram compiled) {
    return new AdjustedOrigin(plain.on(compiled), adjustment, change);
  }

  @Override
  public void check(Units units) {
    plain.check(units);
  }
}
