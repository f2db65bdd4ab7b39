package org.clipogd.internal.estimator;

import org.clipogd.internal.population.Features;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Makes the {@link Inputs} that depend on earlier units, a round at a time and in order. Kernels,
 * logs and live experiments all use it, and so have the same bits. It allocates nothing. Not
 * thread-safe.
 */
public final class RunningInputs {
  private final int groups;

  /** The length of x: 1 and then the covariates. */
  private final int width;

  /** The ridge penalty for each unit of the greatest norm, or NaN if no gains are needed. */
  private final double penalty;

  /** The greatest norm, each group's members, and then XᵀX if gains are needed. */
  private final double[] state;

  private final DMatrixRMaj x;
  private final DMatrixRMaj penalized;
  private final DMatrixRMaj gains;
  private final LinearSolverDense<DMatrixRMaj> solver =
      new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM(true));

  /** Starts before the first round. */
  public RunningInputs(Features features, EstimatorStatement estimator) {
    groups = features.groups().size();
    width = 1 + features.covariates().size();
    penalty = estimator.penaltyOfGains().orElse(Double.NaN);
    state = new double[1 + groups + (hasGains() ? width * width : 0)];
    x = new DMatrixRMaj(width, 1);
    penalized = new DMatrixRMaj(width, width);
    gains = new DMatrixRMaj(width, 1);
  }

  private boolean hasGains() {
    return !Double.isNaN(penalty);
  }

  /** Fills in the running inputs of the next round from its others, and changes nothing here. */
  public void complete(double[] inputs) {
    double norm = 0;
    for (int i = 0; i < width; i++) {
      x.data[i] = i == 0 ? 1 : inputs[Inputs.covariate(i - 1)];
      norm += x.data[i] * x.data[i];
    }
    inputs[Inputs.LARGEST_NORM] = Math.max(state[0], norm);
    for (int group = 0; group < groups; group++) {
      inputs[Inputs.members(group)] = state[1 + group] + inputs[Inputs.group(group)];
    }
    if (hasGains()) {
      System.arraycopy(state, 1 + groups, penalized.data, 0, width * width);
      for (int i = 0; i < width; i++) {
        penalized.add(i, i, penalty * inputs[Inputs.LARGEST_NORM]);
      }
      // The penalty keeps the condition number below 1 + √T, whatever the covariates.
      solver.setA(penalized);
      solver.solve(x, gains);
      System.arraycopy(gains.data, 0, inputs, Inputs.gain(0), width);
    }
  }

  /** Moves past the round that was completed last. */
  public void pass(double[] inputs) {
    state[0] = inputs[Inputs.LARGEST_NORM];
    System.arraycopy(inputs, Inputs.members(0), state, 1, groups);
    for (int i = 0; i < width && hasGains(); i++) {
      for (int j = 0; j < width; j++) {
        state[1 + groups + i * width + j] += x.data[i] * x.data[j];
      }
    }
  }

  /** All that it remembers. */
  public double[] save() {
    return state.clone();
  }

  /** Takes up what {@link #save} gave. */
  public void restore(double[] saved) {
    System.arraycopy(saved, 0, state, 0, state.length);
  }
}
