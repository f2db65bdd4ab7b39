package org.clipogd.internal.kernel;

/**
 * One replication's sums over its rounds so far, from which every measure follows.
 *
 * @param terms Σ τ̂_t
 * @param squaredTerms Σ τ̂_t²
 * @param treatedSquares Σ Y²·Z/P
 * @param controlSquares Σ Y²·(1 − Z)/(1 − P)
 * @param cost Σ f_t(P_t)
 * @param gain Σ P_t·τ_t, the expected outcome above that of always choosing control
 * @param violatesPositivity whether some P_t was 0 or 1
 */
public record Totals(
    double terms,
    double squaredTerms,
    double treatedSquares,
    double controlSquares,
    double cost,
    double gain,
    boolean violatesPositivity) {}
