package org.clipogd.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.Estimate;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.reducer.Quantities;

/**
 * The units that a design needs, and what an experiment of that size is like.
 *
 * @param groupErrors for each group of draws, how far it alone would move the size's logarithm
 * @param methodError what no number of draws would remove, as a share of the size
 */
record SampleSize(
    long units,
    List<Double> groupErrors,
    double methodError,
    Estimate power,
    Estimate coverage,
    Estimate treatedShare) {
  /** A size that was given, and so has no error. */
  static SampleSize given(long units, Estimate power, Estimate coverage, Estimate treatedShare) {
    return new SampleSize(units, byGroup(group -> 0), 0, power, coverage, treatedShare);
  }

  Estimate rounds() {
    return new Estimate((double) units, (double) units * relativeError());
  }

  /** Returns the standard error as a share of the size. */
  double relativeError() {
    return StrictMath.hypot(standardError(groupErrors::get), methodError);
  }

  /** 1 less this size over another. The two share their draws, and so part of their errors. */
  Estimate savingOver(SampleSize other) {
    double ofDraws = standardError(group -> groupErrors.get(group) - other.groupErrors.get(group));
    double ofMethods = equals(other) ? 0 : StrictMath.hypot(methodError, other.methodError);
    double ratio = (double) units / (double) other.units;
    return new Estimate(1 - ratio, ratio * StrictMath.hypot(ofDraws, ofMethods));
  }

  /**
   * The standard error of the difference of two numbers of units, of which one moves with this size
   * and one with another.
   */
  double errorOfDifference(Estimate own, SampleSize other, Estimate others) {
    double ofDraws =
        standardError(
            group ->
                own.value() * groupErrors.get(group)
                    - others.value() * other.groupErrors.get(group));
    return Math.sqrt(ofDraws * ofDraws + unsharedVariance(own) + other.unsharedVariance(others));
  }

  private double unsharedVariance(Estimate part) {
    double ofDraws = part.value() * standardError(groupErrors::get);
    return Math.max(0, part.standardError() * part.standardError() - ofDraws * ofDraws);
  }

  /** A number of units that moves with this size, and so has its error too. */
  Estimate withOwnError(Estimate part) {
    return new Estimate(
        part.value(), StrictMath.hypot(part.standardError(), part.value() * relativeError()));
  }

  Estimate treatedUnits() {
    return arm(treatedShare.value(), Math.round((double) units * treatedShare.value()));
  }

  Estimate controlUnits() {
    return arm(1 - treatedShare.value(), units - (long) treatedUnits().value());
  }

  private Estimate arm(double share, long own) {
    return new Estimate(
        (double) own,
        (double) units * StrictMath.hypot(share * relativeError(), treatedShare.standardError()));
  }

  /** A value for each group of draws. */
  static List<Double> byGroup(IntToDoubleFunction value) {
    return IntStream.range(0, Quantities.PLAN_GROUPS).mapToObj(value::applyAsDouble).toList();
  }

  /** Returns the standard error of the mean of a value over the groups. */
  static double standardError(IntToDoubleFunction value) {
    // Centred on one of them first, so that equal groups have an error of exactly 0.
    double[] shifts = new double[Quantities.PLAN_GROUPS];
    Arrays.setAll(shifts, group -> value.applyAsDouble(group) - value.applyAsDouble(0));
    return Math.sqrt(Doubles.covariation(shifts, shifts) / (shifts.length - 1) / shifts.length);
  }
}
