package org.clipogd.internal.population;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.math.Doubles;

/**
 * Running sums over a population's first units, from which its {@link PopulationMoments} are read.
 * Whole chunks are folded in order, so the moments at a horizon depend on nothing else. Not
 * thread-safe, but for {@link #counted}.
 */
public final class MomentSums {
  /**
   * There is one sum for each mean of the outcomes, in the order of {@link PopulationMoments}. The
   * sums for {@link CentralMoments} are taken about the first unit, so that little cancels.
   */
  private static final int SUMS = PopulationMoments.OF_OUTCOMES;

  /**
   * The sums of the outcomes, and then any {@link FeatureSums}, which the first chunk makes room
   * for.
   */
  private CompensatedSums totals = new CompensatedSums(SUMS);

  private double largestNorm = 1;
  private volatile long counted;

  /** The moments of a population's first units, found on the calling thread. */
  public static PopulationMoments of(Source source, long rounds) {
    return of(source, rounds, () -> {});
  }

  /** Scans a population, with a check between chunks that may throw to end the scan. */
  public static PopulationMoments of(Source population, long rounds, Runnable checkCancelled) {
    return moments(totals(population, rounds, checkCancelled), rounds, population.features());
  }

  /** The {@linkplain #totals(Units, int, Units) totals} from which those moments are read. */
  public static double[] totals(Source population, long rounds, Runnable checkCancelled) {
    Source source = population.at(rounds);
    MomentSums momentSums = new MomentSums();
    Units first = source.firstUnit();
    Units units = new Units((int) Math.min(Units.CHUNK, rounds));
    source.fill(units, 0, rounds);
    while (units.count() == Units.CHUNK) {
      checkCancelled.run();
      momentSums.fold(sums(units, first));
      source.fill(units, momentSums.counted, rounds);
    }
    return momentSums.totals(units, units.count(), first);
  }

  /**
   * The sums over some units, and last their greatest norm. Refuses outcomes past the limit.
   *
   * @param first holds the population's first unit
   */
  public static double[] sums(Units units, Units first) {
    return sums(units, units.count(), first);
  }

  private static double[] sums(Units units, int count, Units first) {
    double[] sums =
        Arrays.copyOf(
            ofOutcomes(units, count, first),
            SUMS + FeatureSums.count(first.covariates.length, first.groups.length) + 1);
    FeatureSums.write(units, count, first, sums, SUMS);
    sums[sums.length - 1] = FeatureSums.largestNorm(units, count);
    return sums;
  }

  /** Twelve chains of additions in one loop, so that none waits for its own last term. */
  private static double[] ofOutcomes(Units units, int count, Units first) {
    double origin1 = first.y1[0];
    double origin0 = first.y0[0];
    double effect = 0;
    double square1 = 0;
    double square0 = 0;
    double product = 0;
    double fourth1 = 0;
    double fourth0 = 0;
    int outside = 0;
    double shift1 = 0;
    double shift0 = 0;
    double spread1 = 0;
    double spread0 = 0;
    double jointSpread = 0;
    for (int i = 0; i < count; i++) {
      double y1 = units.y1[i];
      double y0 = units.y0[i];
      effect += y1 - y0;
      square1 += y1 * y1;
      square0 += y0 * y0;
      product += y1 * y0;
      fourth1 += (y1 * y1) * (y1 * y1);
      fourth0 += (y0 * y0) * (y0 * y0);
      outside += outsideUnit(y1) + outsideUnit(y0);
      double u1 = y1 - origin1;
      double u0 = y0 - origin0;
      shift1 += u1;
      shift0 += u0;
      spread1 += u1 * u1;
      spread0 += u0 * u0;
      jointSpread += u1 * u0;
    }
    return new double[] {
      effect,
      square1,
      square0,
      product,
      fourth1,
      fourth0,
      outside / 2.0,
      shift1,
      shift0,
      spread1,
      spread0,
      jointSpread
    };
  }

  private static int outsideUnit(double outcome) {
    if (outcome >= 0 && outcome <= 1) {
      return 0;
    }
    checkOutcome(outcome);
    return 1;
  }

  static void checkOutcome(double outcome) {
    if (!Limits.isOutcome(outcome)) {
      throw Limits.badOutcome("An outcome of the population", outcome);
    }
  }

  /** The units folded so far: a multiple of {@link Units#CHUNK}. */
  public long counted() {
    return counted;
  }

  /** Takes in the sums of the next whole chunk. */
  public void fold(double[] chunkSums) {
    int last = chunkSums.length - 1;
    long before = counted;
    totals = before == 0 ? new CompensatedSums(last) : totals;
    totals.addEach(Arrays.copyOf(chunkSums, last));
    largestNorm = Math.max(largestNorm, chunkSums[last]);
    counted = before + Units.CHUNK;
  }

  /** How many {@link #totals} a population has. */
  public static int countOfTotals(Features features) {
    return SUMS + FeatureSums.count(features) + 3;
  }

  /**
   * The sums over the units folded so far and the first {@code count} of the next chunk. After them
   * come the greatest norm, and the first unit's two outcomes.
   */
  public double[] totals(Units next, int count, Units first) {
    double[] rest = sums(next, count, first);
    int norm = rest.length - 1;
    double[] all = Arrays.copyOf(rest, norm + 3);
    for (int i = 0; i < norm && counted > 0; i++) {
      all[i] = totals.plus(i, rest[i]);
    }
    all[norm] = Math.max(largestNorm, rest[norm]);
    all[norm + 1] = first.y1[0];
    all[norm + 2] = first.y0[0];
    return all;
  }

  /** The moments of the units folded so far and the first {@code count} of the next chunk. */
  public PopulationMoments momentsWith(Units next, int count, Units first) {
    Features features = Features.numbered(first.covariates.length, first.groups.length);
    return moments(totals(next, count, first), counted + count, features);
  }

  private static PopulationMoments moments(double[] totals, long rounds, Features features) {
    Graph numbers = new Graph();
    return LaneMoments.ofMomentSums(
            numbers.constant((double) rounds), features, numbers.constants(totals))
        .evaluate();
  }

  /** The sums, as {@link #restore} takes them. */
  public double[] save() {
    double[] state = new double[totals.size() * CompensatedSums.WIDTH + 1];
    for (int i = 0; i < totals.size(); i++) {
      totals.save(i, state, i * CompensatedSums.WIDTH);
    }
    state[state.length - 1] = largestNorm;
    return state;
  }

  /** Restores the sums that were saved after {@code counted} units. */
  public static MomentSums restore(long counted, double[] saved) {
    MomentSums momentSums = new MomentSums();
    momentSums.counted = counted;
    double[] state = padded(saved, SUMS * CompensatedSums.WIDTH, counted == 0 ? 0 : Double.NaN);
    momentSums.totals = new CompensatedSums(state.length / CompensatedSums.WIDTH);
    for (int i = 0; i < momentSums.totals.size(); i++) {
      momentSums.totals.restore(i, state, i * CompensatedSums.WIDTH);
    }
    // Before format 3 there were no covariates, and no norm after the sums.
    momentSums.largestNorm =
        state.length % CompensatedSums.WIDTH == 0 ? 1 : state[state.length - 1];
    return momentSums;
  }

  /** Writes the sums for a checkpoint. */
  public void write(DataOutput out) throws IOException {
    out.writeLong(counted);
    Doubles.write(out, save());
  }

  /** Writes finished moments for a checkpoint. */
  public static void write(DataOutput out, PopulationMoments m) throws IOException {
    out.writeLong(m.rounds());
    Doubles.write(out, m.means());
  }

  /** Reads what {@link #write(DataOutput)} wrote. */
  public static MomentSums read(DataInput in) throws IOException {
    return restore(in.readLong(), Doubles.read(in));
  }

  /** Reads what {@link #write(DataOutput, PopulationMoments)} wrote. */
  public static PopulationMoments readMoments(DataInput in) throws IOException {
    return PopulationMoments.of(in.readLong(), padded(Doubles.read(in), SUMS, Double.NaN));
  }

  /** Format 1 has only the raw sums. */
  private static double[] padded(double[] saved, int length, double filler) {
    double[] whole = Arrays.copyOf(saved, Math.max(saved.length, length));
    Arrays.fill(whole, saved.length, whole.length, filler);
    return whole;
  }
}
