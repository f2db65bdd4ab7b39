package org.clipogd.internal.population;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.math.Doubles;

/**
 * Running sums over a population's first units, from which its {@link Moments} are read. Whole
 * chunks are folded in order, so the moments at a horizon depend on nothing else. Not thread-safe.
 */
public final class Census {
  /** How many sums {@link #sums} returns: one for each mean of {@link Moments}, in its order. */
  private static final int SUMS = 7;

  private final CompensatedSums totals = new CompensatedSums(SUMS);
  private long counted;

  /** The sums over some units. Refuses outcomes past the limit. */
  public static double[] sums(Units units) {
    double effect = 0;
    double square1 = 0;
    double square0 = 0;
    double product = 0;
    double fourth1 = 0;
    double fourth0 = 0;
    int outside = 0;
    for (int i = 0; i < units.count(); i++) {
      double y1 = units.y1[i];
      double y0 = units.y0[i];
      effect += y1 - y0;
      square1 += y1 * y1;
      square0 += y0 * y0;
      product += y1 * y0;
      fourth1 += (y1 * y1) * (y1 * y1);
      fourth0 += (y0 * y0) * (y0 * y0);
      outside += outsideUnit(y1) + outsideUnit(y0);
    }
    return new double[] {effect, square1, square0, product, fourth1, fourth0, outside / 2.0};
  }

  private static int outsideUnit(double outcome) {
    if (outcome >= 0 && outcome <= 1) {
      return 0;
    }
    if (!Limits.isOutcome(outcome)) {
      throw Limits.badOutcome("An outcome of the population", outcome);
    }
    return 1;
  }

  /** The units folded so far: a multiple of {@link Units#CHUNK}. */
  public long counted() {
    return counted;
  }

  /** Takes in the sums of the next whole chunk. */
  public void fold(double[] chunkSums) {
    totals.addEach(chunkSums);
    counted += Units.CHUNK;
  }

  /** The moments of the units folded so far and a part of the next chunk. */
  public Moments momentsWith(Units next) {
    long rounds = counted + next.count();
    double[] means = sums(next);
    Arrays.setAll(means, i -> totals.plus(i, means[i]) / (double) rounds);
    return moments(rounds, means);
  }

  private static Moments moments(long rounds, double[] means) {
    return new Moments(
        rounds, means[0], means[1], means[2], means[3], means[4], means[5], means[6]);
  }

  /** Writes the sums for a checkpoint. */
  public void write(DataOutput out) throws IOException {
    double[] state = new double[SUMS * CompensatedSums.WIDTH];
    for (int i = 0; i < SUMS; i++) {
      totals.save(i, state, i * CompensatedSums.WIDTH);
    }
    out.writeLong(counted);
    Doubles.write(out, state);
  }

  /** Writes finished moments for a checkpoint. */
  public static void write(DataOutput out, Moments m) throws IOException {
    out.writeLong(m.rounds());
    Doubles.write(
        out,
        m.ate(),
        m.square1(),
        m.square0(),
        m.product(),
        m.fourth1(),
        m.fourth0(),
        m.outsideUnit());
  }

  /** Reads what {@link #write(DataOutput)} wrote. */
  public static Census read(DataInput in) throws IOException {
    Census census = new Census();
    census.counted = in.readLong();
    double[] state = Doubles.read(in);
    for (int i = 0; i < SUMS; i++) {
      census.totals.restore(i, state, i * CompensatedSums.WIDTH);
    }
    return census;
  }

  /** Reads what {@link #write(DataOutput, Moments)} wrote. */
  public static Moments readMoments(DataInput in) throws IOException {
    return moments(in.readLong(), Doubles.read(in));
  }
}
