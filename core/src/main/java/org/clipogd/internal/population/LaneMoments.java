package org.clipogd.internal.population;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Value;

/**
 * A population's {@link PopulationMoments} as values of a graph, so that each lane can have its
 * own. What follows from the moments is stated here alone: on constants, these methods give
 * constants.
 *
 * @param means in the order of {@link PopulationMoments#means}
 */
public record LaneMoments(Value rounds, List<Value> means) {
  // The places among the means.
  public static final int EFFECT = 0;
  static final int SQUARE1 = 1;
  static final int SQUARE0 = 2;
  static final int PRODUCT = 3;
  static final int FOURTH1 = 4;
  static final int FOURTH0 = 5;
  static final int OUTSIDE_UNIT = 6;
  static final int MEAN1 = 7;
  static final int MEAN0 = 8;
  static final int VARIANCE1 = 9;
  static final int VARIANCE0 = 10;
  static final int COVARIANCE = 11;
  private static final int UNEXPLAINED = PopulationMoments.OF_OUTCOMES;
  private static final int GROUPS = UNEXPLAINED + FeatureMoments.BEFORE_GROUPS;

  /** Turns numbers into constants of a new graph. */
  public static LaneMoments of(PopulationMoments numbers) {
    Graph graph = new Graph();
    return new LaneMoments(
        graph.constant((double) numbers.rounds()), graph.constants(numbers.means()));
  }

  /**
   * The moments that a moment sums has found.
   *
   * @param counted in the order of {@link MomentSums#totals}
   */
  public static LaneMoments ofMomentSums(Value rounds, Features features, List<Value> counted) {
    int norm = PopulationMoments.OF_OUTCOMES + FeatureSums.count(features);
    List<Value> means = new ArrayList<>();
    counted.subList(0, PopulationMoments.OF_OUTCOMES).forEach(sum -> means.add(sum.over(rounds)));
    Value shift1 = means.get(MEAN1);
    Value shift0 = means.get(MEAN0);
    means.set(VARIANCE1, means.get(VARIANCE1).minus(shift1.squared()).max(0));
    means.set(VARIANCE0, means.get(VARIANCE0).minus(shift0.squared()).max(0));
    means.set(COVARIANCE, means.get(COVARIANCE).minus(shift1.times(shift0)));
    List<Value> ofFeatures = counted.subList(PopulationMoments.OF_OUTCOMES, norm);
    means.addAll(FeatureSums.unexplained(features, ofFeatures, new LaneMoments(rounds, means)));
    means.add(counted.get(norm));
    means.addAll(FeatureSums.ofGroups(features, ofFeatures));
    means.set(MEAN1, shift1.plus(counted.get(norm + 1)));
    means.set(MEAN0, shift0.plus(counted.get(norm + 2)));
    return new LaneMoments(rounds, List.copyOf(means));
  }

  /** How many means a population has. */
  public static int count(Features features) {
    return GROUPS + FeatureMoments.OF_A_GROUP * features.groups().size();
  }

  /** Whether the mean at a place takes a least-squares fit on the covariates. */
  public static boolean needsFit(int place) {
    return place >= UNEXPLAINED && place < UNEXPLAINED + 3;
  }

  /** The numbers, where all are constants. */
  public PopulationMoments evaluate() {
    return PopulationMoments.of(
        (long) rounds.number(), means.stream().mapToDouble(Value::number).toArray());
  }

  /** The twin of {@link PopulationMoments#difference}. */
  public static Value difference(Value a, Value b) {
    Value gap = a.minus(b);
    return gap.abs().isAtMost(b.abs().times(PopulationMoments.ROUNDING)).select(0, gap);
  }

  Value get(int place) {
    return means.get(place);
  }

  /** τ. */
  public Value effect() {
    return get(EFFECT);
  }

  /** Returns these moments with each arm's mean taken off its outcomes. */
  public LaneMoments centred() {
    return about(VARIANCE1);
  }

  /** Returns these moments with each arm's least-squares fit taken off its outcomes. */
  public LaneMoments aboutFits() {
    return about(UNEXPLAINED);
  }

  /** The residuals' two variances and their covariance start at a place. τ stays as it is. */
  private LaneMoments about(int spread) {
    List<Value> residuals = new ArrayList<>(means);
    for (int i = 0; i < 3; i++) {
      residuals.set(SQUARE1 + i, get(spread + i));
      residuals.set(VARIANCE1 + i, get(spread + i));
    }
    for (int arm = 0; arm < 2; arm++) {
      residuals.set(FOURTH1 + arm, rounds.graph().constant(Double.NaN));
      residuals.set(MEAN1 + arm, rounds.graph().constant(0));
    }
    return new LaneMoments(rounds, residuals);
  }

  /** S(1). */
  public Value s1() {
    return get(SQUARE1).sqrt();
  }

  /** S(0). */
  public Value s0() {
    return get(SQUARE0).sqrt();
  }

  /**
   * 1 if every outcome is 0 or 1, and else 0. No other outcome in [0, 1] has a fourth power as
   * large as its square.
   */
  public Value isBinary() {
    Value gap1 = get(FOURTH1).minus(get(SQUARE1));
    Value gap0 = get(FOURTH0).minus(get(SQUARE0));
    return get(OUTSIDE_UNIT).plus(gap1.abs()).plus(gap0.abs()).isEqual(0).select(1, 0);
  }

  /** ρ, or NaN if an arm is all zero. */
  public Value correlation() {
    Value ratio = get(PRODUCT).over(s1().times(s0()));
    Value bounded = ratio.apply(Op.MIN, rounds.graph().constant(1)).max(-1);
    return get(SQUARE1)
        .isEqual(0)
        .select(Double.NaN, get(SQUARE0).isEqual(0).select(Double.NaN, bounded));
  }

  /** p*, the best fixed probability, or ½ if both arms are all zero. */
  public Value neymanProbability() {
    Value sum = s1().plus(s0());
    return sum.isEqual(0).select(0.5, s1().over(sum));
  }

  /** T·V_N, the normalized variance at p*. */
  public Value neymanVariance() {
    return resolved(
        difference(s1().times(s0()), get(PRODUCT).negated()).times(2), neymanProbability());
  }

  /** T·V at p = ½. */
  public Value bernoulliVariance() {
    return resolved(
        difference(get(SQUARE1).plus(get(SQUARE0)), get(PRODUCT).times(-2)),
        rounds.graph().constant(0.5));
  }

  /**
   * T·V at a fixed p: the mean of (y(1)·(1 − p) + y(0)·p)²/(p·(1 − p)). The arms' means cancel
   * before they are squared.
   */
  public Value varianceAt(Value p) {
    Value q = p.complement();
    Value mean = q.times(get(MEAN1)).plus(p.times(get(MEAN0)));
    Value spread =
        difference(
            q.squared().times(get(VARIANCE1)).plus(p.squared().times(get(VARIANCE0))),
            q.times(-2).times(p).times(get(COVARIANCE)));
    return mean.squared().plus(spread).over(p.times(q));
  }

  /** The variance of the unit effects. */
  public Value varianceOfEffects() {
    return difference(get(VARIANCE1).plus(get(VARIANCE0)), get(COVARIANCE).times(2));
  }

  /** The least T·V that a difference of the raw moments can show. */
  public Value resolution() {
    return s1().plus(s0()).squared().times(PopulationMoments.MARGIN * PopulationMoments.ROUNDING);
  }

  /** A comparison that holds if a T·V from the arms' spreads is 0 but for rounding. */
  public Value isNegligible(Value variance) {
    return variance.isAtMost(
        resolution().times(PopulationMoments.ROUNDING / PopulationMoments.MARGIN));
  }

  /** Where the raw moments have cancelled, the same variance from the spread, if that is known. */
  private Value resolved(Value raw, Value p) {
    Value exact = varianceAt(p);
    return raw.isLess(resolution())
        .select(exact.isEqual(exact).select(isNegligible(exact).select(0, exact), raw), raw);
  }

  /** T·(S(1) + S(0))², the total cost of playing p* in every round. */
  public Value neymanCost() {
    return rounds.times(s1().plus(s0()).squared());
  }

  /** The least total cost of any fixed probability over one group's units. */
  public Value neymanCostOfGroup(int group) {
    int units = GROUPS + FeatureMoments.OF_A_GROUP * group;
    return get(units + 1).sqrt().plus(get(units + 2).sqrt()).squared();
  }
}
