package org.clipogd.internal.math;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** Doubles and arrays of them, summed and saved alike on every JDK. */
public final class Doubles {
  private Doubles() {}

  /** Turns −0 into 0, which tools write differently. */
  public static double withUnsignedZero(double value) {
    return value + 0.0;
  }

  /** 1 for each true, and 0 for each false. */
  public static double[] of(boolean[] flags) {
    double[] values = new double[flags.length];
    Arrays.setAll(values, i -> flags[i] ? 1 : 0);
    return values;
  }

  /** The values at these indexes. */
  public static double[] select(double[] values, int[] indexes) {
    double[] selected = new double[indexes.length];
    Arrays.setAll(selected, i -> values[indexes[i]]);
    return selected;
  }

  /** Σ (x − x̄)(y − ȳ), in plain loops: a stream's sum differs between JDKs. */
  public static double covariation(double[] x, double[] y) {
    double meanX = mean(x);
    double meanY = mean(y);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (x[i] - meanX) * (y[i] - meanY);
    }
    return sum;
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** Writes a length, and then the values. */
  public static void write(DataOutput out, double... values) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static double[] read(DataInput in) throws IOException {
    double[] values = new double[in.readInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
    return values;
  }
}
