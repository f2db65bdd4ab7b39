package org.clipogd.internal.math;

/**
 * Several running sums, each with the rounding error of its additions carried beside it, so that
 * the error does not grow with the number of terms. Not thread-safe.
 */
public final class CompensatedSums {
  /** How many doubles {@link #save} writes for one sum. */
  public static final int WIDTH = 2;

  private final double[] totals;
  private final double[] errors;

  public CompensatedSums(int count) {
    totals = new double[count];
    errors = new double[count];
  }

  /** How many sums there are. */
  public int size() {
    return totals.length;
  }

  /** Adds a term to one sum. */
  public void add(int index, double term) {
    errors[index] += roundingError(totals[index], term);
    totals[index] += term;
  }

  /** Adds each term to the sum of the same index. */
  public void addEach(double[] terms) {
    for (int i = 0; i < terms.length; i++) {
      add(i, terms[i]);
    }
  }

  /** The value of one sum. */
  public double get(int index) {
    return plus(index, 0);
  }

  /** The value that one sum would have with one more term. */
  public double plus(int index, double term) {
    return (totals[index] + term) + (errors[index] + roundingError(totals[index], term));
  }

  /** Writes one sum's state. */
  public void save(int index, double[] state, int at) {
    state[at] = totals[index];
    state[at + 1] = errors[index];
  }

  /** Reads what {@link #save} wrote. */
  public void restore(int index, double[] state, int at) {
    totals[index] = state[at];
    errors[index] = state[at + 1];
  }

  /** Knuth's two-sum: exactly what a + b loses, whichever is larger. */
  public static double roundingError(double a, double b) {
    double sum = a + b;
    double kept = sum - a;
    return (a - (sum - kept)) + (b - kept);
  }
}
