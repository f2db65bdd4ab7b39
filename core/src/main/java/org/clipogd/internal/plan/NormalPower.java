package org.clipogd.internal.plan;

import org.clipogd.Alternative;
import org.clipogd.internal.math.Normal;

/** The power of a test whose estimate is normal, and whose standard error is known. */
final class NormalPower {
  private static final int HALVINGS = 60;

  private final double critical;
  private final boolean isTwoSided;
  private final double needed;

  NormalPower(Goal goal) {
    critical = goal.criticalValue();
    isTwoSided = goal.hypothesis().alternative() == Alternative.TWO_SIDED;
    double high = goal.standardErrors();
    double step = high;
    for (int i = 0; i < HALVINGS; i++) {
      step /= 2;
      high -= at(high - step) >= goal.power() ? step : 0;
    }
    needed = high;
  }

  /** Against an effect of so many standard errors. */
  double at(double effect) {
    return Normal.probabilityBelow(effect - critical)
        + (isTwoSided ? Normal.probabilityBelow(-effect - critical) : 0);
  }

  /** The standard errors at which it meets the goal. */
  double needed() {
    return needed;
  }
}
