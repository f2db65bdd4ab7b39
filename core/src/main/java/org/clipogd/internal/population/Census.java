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
  /** One sum for each mean of {@link Moments}, in its order. */
  private static final int RAW = 7;

  /**
   * Then one for each component of {@link Spread}, about the first unit, so that little cancels.
   */
  private static final int SUMS = RAW + 5;

  private final CompensatedSums totals = new CompensatedSums(SUMS);
  private long counted;

  /** The moments of a population's first units, found on the calling thread. */
  public static Moments of(Source source, long rounds) {
    Census census = new Census();
    Units first = source.firstUnit();
    Units units = new Units(Units.CHUNK);
    source.fill(units, 0, rounds);
    while (units.count() == Units.CHUNK) {
      census.fold(sums(units, first));
      source.fill(units, census.counted, rounds);
    }
    return census.momentsWith(units, first);
  }

  /**
   * The sums over some units. Refuses outcomes past the limit.
   *
   * @param first holds the population's first unit
   */
  public static double[] sums(Units units, Units first) {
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
    double[] sums =
        Arrays.copyOf(
            new double[] {effect, square1, square0, product, fourth1, fourth0, outside / 2.0},
            SUMS);
    System.arraycopy(sumsAbout(units, first.y1[0], first.y0[0]), 0, sums, RAW, SUMS - RAW);
    return sums;
  }

  private static double[] sumsAbout(Units units, double origin1, double origin0) {
    double sum1 = 0;
    double sum0 = 0;
    double square1 = 0;
    double square0 = 0;
    double product = 0;
    for (int i = 0; i < units.count(); i++) {
      double u1 = units.y1[i] - origin1;
      double u0 = units.y0[i] - origin0;
      sum1 += u1;
      sum0 += u0;
      square1 += u1 * u1;
      square0 += u0 * u0;
      product += u1 * u0;
    }
    return new double[] {sum1, sum0, square1, square0, product};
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
  public Moments momentsWith(Units next, Units first) {
    long rounds = counted + next.count();
    double[] means = sums(next, first);
    Arrays.setAll(means, i -> totals.plus(i, means[i]) / (double) rounds);
    double shift1 = means[RAW];
    double shift0 = means[RAW + 1];
    means[RAW] += first.y1[0];
    means[RAW + 1] += first.y0[0];
    means[RAW + 2] = Math.max(0, means[RAW + 2] - shift1 * shift1);
    means[RAW + 3] = Math.max(0, means[RAW + 3] - shift0 * shift0);
    means[RAW + 4] -= shift1 * shift0;
    return moments(rounds, means);
  }

  private static Moments moments(long rounds, double[] m) {
    Spread spread = new Spread(m[RAW], m[RAW + 1], m[RAW + 2], m[RAW + 3], m[RAW + 4]);
    return new Moments(rounds, m[0], m[1], m[2], m[3], m[4], m[5], m[6], spread);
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
    Spread s = m.spread();
    out.writeLong(m.rounds());
    Doubles.write(
        out,
        m.ate(),
        m.square1(),
        m.square0(),
        m.product(),
        m.fourth1(),
        m.fourth0(),
        m.outsideUnit(),
        s.mean1(),
        s.mean0(),
        s.variance1(),
        s.variance0(),
        s.covariance());
  }

  /** Reads what {@link #write(DataOutput)} wrote. */
  public static Census read(DataInput in) throws IOException {
    Census census = new Census();
    census.counted = in.readLong();
    double[] state =
        padded(
            Doubles.read(in), SUMS * CompensatedSums.WIDTH, census.counted == 0 ? 0 : Double.NaN);
    for (int i = 0; i < SUMS; i++) {
      census.totals.restore(i, state, i * CompensatedSums.WIDTH);
    }
    return census;
  }

  /** Reads what {@link #write(DataOutput, Moments)} wrote. */
  public static Moments readMoments(DataInput in) throws IOException {
    return moments(in.readLong(), padded(Doubles.read(in), SUMS, Double.NaN));
  }

  /** Format 1 has only the raw sums. */
  private static double[] padded(double[] saved, int length, double filler) {
    double[] whole = Arrays.copyOf(saved, length);
    Arrays.fill(whole, saved.length, length, filler);
    return whole;
  }
}
