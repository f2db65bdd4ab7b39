package org.clipogd.internal.population;

import java.io.Serializable;
import org.clipogd.internal.math.Draws;
import org.clipogd.internal.math.PortableMath;

/** A law that makes a unit's outcomes from its own random numbers and its place. */
public interface Generator extends Serializable {

  /** Writes the outcomes of the unit at {@code index}; {@code draws} is at that unit's stream. */
  void generate(Draws draws, Units units, int index);

  /** Whether every unit has the same law. */
  default boolean isStationary() {
    return true;
  }

  /** Jointly normal outcomes. */
  record Gaussian(double mean1, double mean0, double sd1, double sd0, double correlation)
      implements Generator {
    @Override
    public void generate(Draws draws, Units units, int index) {
      double shared = draws.normal();
      double own = Math.sqrt(1 - correlation * correlation) * draws.normal();
      units.y1[index] = mean1 + sd1 * shared;
      units.y0[index] = mean0 + sd0 * (correlation * shared + own);
    }
  }

  /** Independent lognormal outcomes. */
  record Lognormal(double mu1, double mu0, double sigma1, double sigma0) implements Generator {
    @Override
    public void generate(Draws draws, Units units, int index) {
      units.y1[index] = PortableMath.exp(mu1 + sigma1 * draws.normal());
      units.y0[index] = PortableMath.exp(mu0 + sigma0 * draws.normal());
    }
  }

  /** Independent outcomes of 0 or 1. */
  record Binary(double rate1, double rate0) implements Generator {
    @Override
    public void generate(Draws draws, Units units, int index) {
      units.y1[index] = draws.uniform() < rate1 ? 1 : 0;
      units.y0[index] = draws.uniform() < rate0 ? 1 : 0;
    }
  }

  /** The same outcomes in every round. */
  record Constant(double y1, double y0) implements Generator {
    @Override
    public void generate(Draws draws, Units units, int index) {
      units.y1[index] = y1;
      units.y0[index] = y0;
    }
  }

  /** Means that swing in opposite directions, plus independent normal noise. */
  record Seasonal(double mean1, double mean0, double amplitude, double period, double sd)
      implements Generator {
    @Override
    public void generate(Draws draws, Units units, int index) {
      double t = (double) (units.before() + index + 1);
      // Whole periods come off exactly, so the phase is as precise at 1e12 as at 1.
      double phase = Math.fma(-Math.rint(t / period), period, t) / period;
      double swing = amplitude * StrictMath.sin(2 * Math.PI * phase);
      units.y1[index] = mean1 + swing + sd * draws.normal();
      units.y0[index] = mean0 - swing + sd * draws.normal();
    }

    @Override
    public boolean isStationary() {
      return false;
    }
  }

  /** The paper's imputation, applied to synthetic investments shaped like the real ones. */
  record MicrofinanceLike() implements Generator {
    private static final Imputation IMPUTATION = new Imputation(90_000, 5_000);
    private static final Span SPAN = new Span(-106_682, 189_016);
    private static final double INVESTING_SHARE = 0.08;
    private static final double MEDIAN_INVESTMENT = 2_400;
    private static final double LOG_SD = 1.4;
    private static final double LARGEST_INVESTMENT = 90_000;

    @Override
    public void generate(Draws draws, Units units, int index) {
      double observed = draws.uniform() < INVESTING_SHARE ? investment(draws) : 0;
      boolean treated = draws.uniform() < 0.5;
      double missing = IMPUTATION.counterfactual(treated, observed, draws);
      units.y1[index] = mapped(treated ? observed : missing);
      units.y0[index] = mapped(treated ? missing : observed);
    }

    private static double investment(Draws draws) {
      double amount = MEDIAN_INVESTMENT * PortableMath.exp(LOG_SD * draws.normal());
      return Math.min(amount, LARGEST_INVESTMENT);
    }

    private static double mapped(double amount) {
      return Math.max(0, Math.min(SPAN.toUnit(amount), 1));
    }
  }
}
