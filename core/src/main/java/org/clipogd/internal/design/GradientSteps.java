package org.clipogd.internal.design;

import java.io.Serializable;
import org.clipogd.internal.math.PortableMath;

/**
 * What the warnings and the large-T prediction must know of a gradient design.
 *
 * @param alpha the exponent of Clip-OGD's clip, or NaN for its successor
 * @param plain whether it has neither batches nor a delay
 */
public record GradientSteps(double step, double alpha, boolean plain) implements Serializable {
  /** Whether its step size is step/√T, and not step/t. */
  public boolean knowsHorizon() {
    return !Double.isNaN(alpha);
  }

  /** Clip-OGD's δ_t. */
  public double delta(long t) {
    return t == 1 ? 0.5 : 0.5 * PortableMath.exp(-PortableMath.log((double) t) / alpha);
  }
}
