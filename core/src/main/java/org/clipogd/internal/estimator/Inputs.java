package org.clipogd.internal.estimator;

import java.util.BitSet;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.Features;

/**
 * Where a round finds its number and its unit, which all replications share unless units are fresh.
 * No place depends on the population, so neither does a kernel.
 */
public final class Inputs {
  /** The round's number, from 1. */
  public static final int T = 0;

  public static final int Y1 = 1;
  public static final int Y0 = 2;

  private static final int COVARIATES = 3;
  private static final int GROUPS = COVARIATES + Limits.FEATURES;

  /**
   * Inputs from this place on depend on earlier units too, and {@link RunningInputs} makes them.
   */
  public static final int RUNNING = GROUPS + Limits.FEATURES;

  /** The greatest ‖x‖² up to this round, where x is 1 and then the covariates. */
  public static final int LARGEST_NORM = RUNNING;

  private static final int MEMBERS = LARGEST_NORM + 1;
  private static final int GAINS = MEMBERS + Limits.FEATURES;

  public static final int COUNT = GAINS + 1 + Limits.FEATURES;

  private Inputs() {}

  /** Returns the place of a covariate. They count from 0. */
  public static int covariate(int index) {
    return COVARIATES + index;
  }

  /** 1 if the unit is in a group, and else 0. */
  public static int group(int index) {
    return GROUPS + index;
  }

  /** Returns the place of one of a population's feature columns. */
  public static int feature(Features features, int column) {
    int covariates = features.covariates().size();
    return column < covariates ? covariate(column) : group(column - covariates);
  }

  /** Whether a set of inputs has one of the unit's own covariates or groups. */
  public static boolean describeUnit(BitSet inputs) {
    return !inputs.get(COVARIATES, RUNNING).isEmpty();
  }

  /**
   * Whether any of these inputs may change with the unit's own covariates or groups, as the running
   * ones do.
   */
  public static boolean dependOnUnit(BitSet inputs) {
    return inputs.length() > COVARIATES;
  }

  /** How many of the units up to this round are in a group. */
  public static int members(int group) {
    return MEMBERS + group;
  }

  /** A component of {@link Ridge}'s (XᵀX + λ_t·I)⁻¹·x_t, from 0 for the intercept's. */
  static int gain(int index) {
    return GAINS + index;
  }
}
