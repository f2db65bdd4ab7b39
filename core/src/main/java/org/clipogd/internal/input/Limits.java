package org.clipogd.internal.input;

import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/** The sizes past which a request is refused at once. */
public final class Limits {
  public static final long ROUNDS = 1_000_000_000_000L;
  public static final long REPLICATIONS = 1_000_000_000L;
  public static final int RESULT_ROWS = 100_000;
  public static final int DELAY = 100_000;
  public static final int THREADS = 4096;
  public static final int UNITS = 100_000_000;

  /** Covariates, and likewise groups. */
  public static final int FEATURES = 8;

  /** The groups of an analysis. More are likely an id or a measurement. */
  public static final int ANALYZED_GROUPS = 100;

  /** The reports of one study. */
  public static final int REPORTS = 32;

  public static final int FORMULA_BYTES = 64 << 10;

  public static final int LOOKS = 100;

  /** The points of a path. */
  public static final int PATH = 1000;

  /** Fourth powers of outcomes, weighted and summed, must stay finite. */
  public static final double OUTCOME = 1e50;

  private Limits() {}

  /** Returns {@code value} if it lies in [least, most]. */
  public static long check(Object field, long value, long least, long most) {
    if (value < least) {
      throw Reason.INVALID_VALUE.refusal(
          "%s must be at least %,d, but is %,d.", field, least, value);
    }
    if (value > most) {
      throw Reason.PAST_LIMIT.refusal(
          "%s is %,d, past the limit of %,d. Ask for less.", field, value, most);
    }
    return value;
  }

  /** Refuses a column that is not as long as its table. */
  public static void checkLength(String name, int length, int rows) {
    if (length != rows) {
      throw Reason.INVALID_DATA.refusal(
          "%s has %,d values for %,d rows. Give one for every row.", name, length, rows);
    }
  }

  /** Whether {@code value} is a number that the engine can take as an outcome. */
  public static boolean isOutcome(double value) {
    return Math.abs(value) <= OUTCOME;
  }

  /** Whether {@code value} is a whole number of units. */
  public static boolean isCount(double value) {
    return value >= 0 && value <= (double) ROUNDS && value == Math.rint(value);
  }

  /** Whether an experiment could have given this arm with this probability of treatment. */
  public static boolean isPossible(double p, double z, boolean needsPositivity) {
    return (p > 0 && p < 1) || (!needsPositivity && p == z);
  }

  /** The refusal of a second covariate or group of one name. */
  public static BadInput givenTwice(String kind, String name) {
    return Reason.CONFLICTING_OPTIONS.refusal(
        "The %s %s is given twice. Keep one.", kind, Text.quote(name));
  }

  /** The refusal of a value that {@link #isOutcome} rejects. */
  public static BadInput badOutcome(Object field, double value) {
    return Double.isNaN(value)
        ? Reason.PAST_LIMIT.refusal("%s is NaN. Give a number, or leave the unit out.", field)
        : Reason.PAST_LIMIT.refusal(
            "%s is %s, past the limit of 1e50 on an outcome's magnitude. Rescale the outcomes.",
            field, value);
  }

  /** Returns {@code confidence} if it lies in (0, 1). */
  public static double checkConfidence(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw Reason.INVALID_VALUE.refusal(
          "confidence must lie strictly between 0 and 1, such as 0.95, but is %s.", confidence);
    }
    return confidence;
  }
}
