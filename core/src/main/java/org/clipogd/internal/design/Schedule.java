package org.clipogd.internal.design;

import java.io.Serializable;
import org.clipogd.internal.math.PortableMath;

/** The step sizes η_t and clipping bounds δ_t of a gradient design. */
public sealed interface Schedule extends Serializable {

  /** η_t, the size of the step that leads to P_t. */
  double eta(long t);

  /** δ_t. */
  double delta(long t);

  /** The {@code step} parameter that these sizes amount to. */
  double step();

  /** Clip-OGD: η = step/√T and δ_t = ½·t^(−1/α). */
  record KnownHorizon(double step, double eta, double alpha) implements Schedule {
    @Override
    public double eta(long t) {
      return eta;
    }

    @Override
    public double delta(long t) {
      // The default α is 0 when T = 1.
      return t == 1 ? 0.5 : 0.5 * PortableMath.exp(-PortableMath.log((double) t) / alpha);
    }
  }

  /** The strongly convex successor: η_t = step/t and δ_t = exp(−(ln(t + 2))^¼). */
  record Anytime(double step) implements Schedule {
    @Override
    public double eta(long t) {
      return step / (double) t;
    }

    @Override
    public double delta(long t) {
      return PortableMath.exp(-Math.sqrt(Math.sqrt(PortableMath.log((double) (t + 2)))));
    }
  }
}
