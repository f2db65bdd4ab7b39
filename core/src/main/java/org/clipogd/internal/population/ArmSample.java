package org.clipogd.internal.population;

/**
 * The outcomes that an experiment showed of one arm.
 *
 * @param sd with divisor n
 * @param isBinary whether each is 0 or 1
 */
public record ArmSample(long units, double mean, double sd, boolean isBinary) {
  /** Of the rows whose arm is {@code arm}. */
  public static ArmSample of(int arm, double[] arms, double[] outcomes) {
    long units = 0;
    double mean = 0;
    double squares = 0;
    boolean isBinary = true;
    for (int row = 0; row < arms.length; row++) {
      if (arms[row] == arm) {
        // Welford's update keeps the spread exactly 0 for equal outcomes.
        double deviation = outcomes[row] - mean;
        mean += deviation / (double) ++units;
        squares += deviation * (outcomes[row] - mean);
        isBinary &= outcomes[row] == 0 || outcomes[row] == 1;
      }
    }
    return new ArmSample(
        units, mean, units == 0 ? 0 : Math.sqrt(squares / (double) units), isBinary);
  }
}
