package org.clipogd.internal.population;

import java.util.Arrays;
import java.util.List;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Functions;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.PortableMath;
import org.clipogd.internal.math.UnitStreams;

/**
 * A law that makes a unit's outcomes from its own random numbers and its place. It is stated twice:
 * released seeds fix the bits of {@link #fill}, whose methods branch, and {@link #draw} suits
 * lanes.
 */
public interface Generator extends Origin {
  /** The paper's horizon. */
  @Override
  default long defaultRounds() {
    return 17_334;
  }

  /** A generator that makes one unit at a time. */
  interface OneByOne extends Generator {
    /** Writes the unit at {@code index}; {@code random} is at that unit's stream. */
    void generate(UnitStreams random, Units units, int index);

    @Override
    default void fill(Units units, UnitStreams random) {
      for (int i = 0; i < units.count(); i++) {
        random.moveTo(units.before() + i);
        generate(random, units, i);
      }
    }
  }

  /** Jointly normal outcomes. */
  record Gaussian(double mean1, double mean0, double sd1, double sd0, double correlation)
      implements Generator {
    @Override
    public void fill(Units units, UnitStreams random) {
      random.normalPairs(units.before(), units.count(), units.y1, units.y0);
      double independence = Math.sqrt(1 - correlation * correlation);
      for (int i = 0; i < units.count(); i++) {
        double shared = units.y1[i];
        units.y1[i] = mean1 + sd1 * shared;
        units.y0[i] = mean0 + sd0 * (correlation * shared + independence * units.y0[i]);
      }
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      Value shared = random.normal();
      Value mixed =
          shared.fma(
              given.argument(correlation),
              random.normal().times(given.argument(Math.sqrt(1 - correlation * correlation))));
      return new LaneUnit(
          shared.fma(given.argument(sd1), given.argument(mean1)),
          mixed.fma(given.argument(sd0), given.argument(mean0)));
    }

    @Override
    public double effect() {
      return mean1 - mean0;
    }

    @Override
    public EffectFamily<Origin> withOtherEffects(long rounds) {
      return EffectFamily.ofAnyEffect(
          mean0, effect -> new Gaussian(mean0 + effect, mean0, sd1, sd0, correlation));
    }
  }

  /** Independent lognormal outcomes. */
  record Lognormal(double mu1, double mu0, double sigma1, double sigma0) implements Generator {
    @Override
    public void fill(Units units, UnitStreams random) {
      random.normalPairs(units.before(), units.count(), units.y1, units.y0);
      for (int i = 0; i < units.count(); i++) {
        units.y1[i] = PortableMath.exp(mu1 + sigma1 * units.y1[i]);
        units.y0[i] = PortableMath.exp(mu0 + sigma0 * units.y0[i]);
      }
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      return new LaneUnit(
          random.normal().fma(given.argument(sigma1), given.argument(mu1)).apply(Op.EXP),
          random.normal().fma(given.argument(sigma0), given.argument(mu0)).apply(Op.EXP));
    }

    @Override
    public double effect() {
      return PopulationMoments.difference(
          StrictMath.exp(mu1 + sigma1 * sigma1 / 2), StrictMath.exp(mu0 + sigma0 * sigma0 / 2));
    }

    @Override
    public EffectFamily<Origin> withOtherEffects(long rounds) {
      double mean = StrictMath.exp(mu0 + sigma0 * sigma0 / 2);
      return new EffectFamily<>(
          -Math.nextDown(mean),
          Double.POSITIVE_INFINITY,
          mean,
          effect ->
              new Lognormal(
                  StrictMath.log(mean + effect) - sigma1 * sigma1 / 2, mu0, sigma1, sigma0));
    }
  }

  /** Independent outcomes of 0 or 1. */
  record Binary(double rate1, double rate0) implements OneByOne {
    @Override
    public void generate(UnitStreams random, Units units, int index) {
      units.y1[index] = random.uniform() < rate1 ? 1 : 0;
      units.y0[index] = random.uniform() < rate0 ? 1 : 0;
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      // One uniform serves both: it is uniform again on each side of rate0.
      Value uniform = random.uniform();
      Value converts = uniform.isLess(given.argument(rate0));
      Value limit =
          converts.select(
              given.argument(rate0 * rate1), given.argument(rate0 + (1 - rate0) * rate1));
      return new LaneUnit(uniform.isLess(limit).select(1, 0), converts.select(1, 0));
    }

    @Override
    public double effect() {
      return rate1 - rate0;
    }

    @Override
    public EffectFamily<Origin> withOtherEffects(long rounds) {
      return EffectFamily.ofRates(rate0, effect -> new Binary(rate0 + effect, rate0));
    }
  }

  /** A generator with the same outcomes in every round. */
  record Constant(double y1, double y0) implements Generator {
    @Override
    public void fill(Units units, UnitStreams random) {
      Arrays.fill(units.y1, y1);
      Arrays.fill(units.y0, y0);
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      return new LaneUnit(given.argument(y1), given.argument(y0));
    }

    @Override
    public double effect() {
      return y1 - y0;
    }
  }

  /** Means that swing in opposite directions, plus independent normal noise. */
  record Seasonal(double mean1, double mean0, double amplitude, double period, double sd)
      implements Generator {
    @Override
    public void fill(Units units, UnitStreams random) {
      random.normalPairs(units.before(), units.count(), units.y1, units.y0);
      for (int i = 0; i < units.count(); i++) {
        double swing = amplitude * sine((double) (units.before() + i + 1));
        units.y1[i] = mean1 + swing + sd * units.y1[i];
        units.y0[i] = mean0 - swing + sd * units.y0[i];
      }
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      Value cycle = given.argument(period);
      Value phase =
          random
              .round()
              .over(cycle)
              .apply(Op.FLOOR)
              .negated()
              .fma(cycle, random.round())
              .over(cycle);
      Value swing = Functions.Angle.ofTurns(phase).sine().times(given.argument(amplitude));
      Value noise = given.argument(sd);
      return new LaneUnit(
          random.normal().fma(noise, given.argument(mean1).plus(swing)),
          random.normal().fma(noise, given.argument(mean0).minus(swing)));
    }

    private double sine(double t) {
      // Whole periods come off exactly, so the phase is as precise at 1e12 as at 1.
      double phase = Math.fma(-Math.rint(t / period), period, t) / period;
      return StrictMath.sin(2 * Math.PI * phase);
    }

    @Override
    public double effect() {
      return mean1 - mean0;
    }

    /** Lagrange's sum of sines. With a period of 1, every one is 0. */
    @Override
    public double excessEffect(long units) {
      double half = (double) units / 2;
      return period == 1 ? 0 : 2 * amplitude * sine(half) * sine(half + 0.5) / sine(0.5);
    }

    @Override
    public boolean isStationary() {
      return false;
    }
  }

  /** Outcomes that rise with the sum of uniform covariates, plus independent normal noise. */
  record Linear(Features features, double mean1, double mean0, double slope, double sd1, double sd0)
      implements OneByOne {
    @Override
    public void generate(UnitStreams random, Units units, int index) {
      double sum = 0;
      for (double[] x : units.covariates) {
        x[index] = 2 * random.uniform() - 1;
        sum += x[index];
      }
      double trend = slope * sum / Math.sqrt(units.covariates.length);
      units.y1[index] = mean1 + trend + sd1 * random.normal();
      units.y0[index] = mean0 + trend + sd0 * random.normal();
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      List<Value> x =
          features.covariates().stream().map(name -> random.uniform().times(2).minus(1)).toList();
      Value trend =
          x.stream()
              .reduce(Value::plus)
              .orElseThrow()
              .times(given.argument(slope / Math.sqrt(x.size())));
      return new LaneUnit(
          random.normal().fma(given.argument(sd1), trend.plus(given.argument(mean1))),
          random.normal().fma(given.argument(sd0), trend.plus(given.argument(mean0))),
          x);
    }

    @Override
    public double effect() {
      return mean1 - mean0;
    }
  }

  /** Two groups whose arms have opposite means, plus independent normal noise. */
  record Grouped(double share, double high, double low, double sd) implements OneByOne {
    private static final Features TWO_GROUPS = Features.numbered(0, 2);

    @Override
    public void generate(UnitStreams random, Units units, int index) {
      boolean isFirst = random.uniform() < share;
      units.groups[0][index] = isFirst ? 1 : 0;
      units.groups[1][index] = isFirst ? 0 : 1;
      units.y1[index] = (isFirst ? high : low) + sd * random.normal();
      units.y0[index] = (isFirst ? low : high) + sd * random.normal();
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      Value isFirst = random.uniform().isLess(given.argument(share));
      Value larger = given.argument(high);
      Value smaller = given.argument(low);
      Value noise = given.argument(sd);
      return new LaneUnit(
          random.normal().fma(noise, isFirst.select(larger, smaller)),
          random.normal().fma(noise, isFirst.select(smaller, larger)),
          List.of(isFirst.select(1, 0), isFirst.select(0, 1)));
    }

    @Override
    public Features features() {
      return TWO_GROUPS;
    }

    @Override
    public double effect() {
      return (2 * share - 1) * (high - low);
    }
  }

  /** The paper's imputation, applied to synthetic investments shaped like the real ones. */
  record MicrofinanceLike() implements OneByOne {
    private static final ShiftImputation IMPUTATION = new ShiftImputation(90_000, 5_000);
    private static final OutcomeRange SPAN = new OutcomeRange(-106_682, 189_016);
    private static final double INVESTING_SHARE = 0.08;
    private static final double MEDIAN_INVESTMENT = 2_400;
    private static final double LOG_SD = 1.4;
    private static final double LARGEST_INVESTMENT = 90_000;

    @Override
    public void generate(UnitStreams random, Units units, int index) {
      double observed = random.uniform() < INVESTING_SHARE ? investment(random) : 0;
      boolean treated = random.uniform() < 0.5;
      double missing = IMPUTATION.counterfactual(treated, observed, random);
      units.y1[index] = mapped(treated ? observed : missing);
      units.y0[index] = mapped(treated ? missing : observed);
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      Graph graph = random.round().graph();
      Value investment =
          random
              .normal()
              .times(LOG_SD)
              .apply(Op.EXP)
              .times(MEDIAN_INVESTMENT)
              .apply(Op.MIN, graph.constant(LARGEST_INVESTMENT));
      Value observed = random.uniform().isLess(INVESTING_SHARE).select(investment, 0);
      Value treated = random.uniform().isLess(0.5);
      Value moved = observed.plus(treated.select(-IMPUTATION.effect(), IMPUTATION.effect()));
      Value missing = random.normal().times(IMPUTATION.noise()).plus(moved);
      return new LaneUnit(treated.select(observed, missing), treated.select(missing, observed))
          .map(amount -> SPAN.toUnit(amount, given).apply(Op.MIN, graph.constant(1)).max(0));
    }

    /** The clipping at the span's ends takes off 3e-6 of this, which is left out. */
    @Override
    public double effect() {
      return IMPUTATION.effect() / SPAN.width();
    }

    private static double investment(UnitStreams random) {
      double amount = MEDIAN_INVESTMENT * PortableMath.exp(LOG_SD * random.normal());
      return Math.min(amount, LARGEST_INVESTMENT);
    }

    private static double mapped(double amount) {
      return Math.max(0, Math.min(SPAN.toUnit(amount), 1));
    }
  }
}
