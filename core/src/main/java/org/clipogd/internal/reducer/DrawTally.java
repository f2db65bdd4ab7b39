package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Source;

/** The tally of a redrawn population, in which a draw is the independent unit. */
public final class DrawTally extends Tally {
  /**
   * Draw j's exclusions of 0 count in group j mod 64, so that rows can be compared draw by draw.
   */
  public static final int POWER_GROUPS = 64;

  private static final int WHOLE = Source.REPLICATIONS_PER_DRAW;

  /** Every measure that is a mean. */
  private final Map<Measure, DrawSeries> series = new EnumMap<>(Measure.class);

  private final DrawSeries treatedShares = new DrawSeries();

  /** Of a whole draw's mean error times its mean squared error. */
  private final ExactSum errorProducts = new ExactSum();

  // These count a draw once for each of its replications.
  private final ExactSum offsets = new ExactSum();
  private final List<ExactSum> moments = sums(Moments.MEANS);
  private final List<ExactSum> exactFields = sums(ExactFields.COUNT);

  private final long[] exclusions = new long[POWER_GROUPS];

  public DrawTally() {
    super(WHOLE);
    EnumSet.complementOf(EnumSet.of(Measure.EMPIRICAL_NORMALIZED_VARIANCE))
        .forEach(measure -> series.put(measure, new DrawSeries()));
  }

  private static List<ExactSum> sums(int count) {
    return Stream.generate(ExactSum::new).limit(count).toList();
  }

  /** Enters a draw with all its replications. */
  public void add(PlayedDraw draw, Confidence confidence) {
    int size = draw.samples().size();
    draw.samples().forEach(sample -> count(draw.first(), sample));
    Map<Measure, Double> sums = draw.sums(confidence);
    ToDoubleFunction<Measure> sum = measure -> Objects.requireNonNull(sums.get(measure));
    series.forEach((measure, own) -> own.add(sum.applyAsDouble(measure), size));
    treatedShares.add(draw.sum(Sample::treatedShare), size);
    if (size == WHOLE) {
      errorProducts.add(
          sum.applyAsDouble(Measure.BIAS)
              * sum.applyAsDouble(Measure.MEAN_SQUARED_ERROR)
              / (WHOLE * WHOLE));
    }
    offsets.add(size * draw.normalizedSquaredOffset());
    add(moments, draw.population().means(), size);
    add(exactFields, ExactFields.of(draw.residuals()).values(), size);
    exclusions[(int) (draw.first() / WHOLE % POWER_GROUPS)] +=
        (long) sum.applyAsDouble(Measure.ROBUST_POWER);
  }

  private static void add(List<ExactSum> sums, double[] values, int weight) {
    for (int i = 0; i < values.length; i++) {
      sums.get(i).add(weight * values[i]);
    }
  }

  DrawSeries series(Measure measure) {
    return Objects.requireNonNull(series.get(measure));
  }

  double meanErrorProduct() {
    return errorProducts.mean(count() / WHOLE);
  }

  /** A measure that is a mean over replications. */
  public Estimate mean(Measure measure) {
    return series(measure).estimate(count());
  }

  @Override
  public Estimate regret() {
    return mean(Measure.NEYMAN_REGRET);
  }

  /** The share of the units that were treated, if they were counted. */
  public Estimate treatedShare() {
    return treatedShares.estimate(count());
  }

  /** The robust interval's power in one group, where all groups have as many draws. */
  public double power(int group) {
    return (double) exclusions[group] * POWER_GROUPS / (double) count();
  }

  @Override
  public Summary summarize(Moments residuals) {
    DrawMeasures read = new DrawMeasures(this, residuals.rounds());
    return new Summary(
        read.measures(),
        ExactFields.of(means(exactFields)),
        true,
        independentUnits(),
        read.largestShare(),
        offsets.mean(count()));
  }

  /** The draws' mean moments, with the law's own effect. */
  public Moments pooledMoments(long rounds, double target) {
    double[] means = means(moments);
    means[0] = target;
    return Moments.of(rounds, means);
  }

  private double[] means(List<ExactSum> sums) {
    return sums.stream().mapToDouble(sum -> sum.mean(count())).toArray();
  }

  @Override
  void mergeMeasures(Tally sameKind) {
    DrawTally other = (DrawTally) sameKind;
    Iterator<DrawSeries> theirSeries = other.allSeries().iterator();
    allSeries().forEach(own -> own.merge(theirSeries.next()));
    Iterator<ExactSum> theirSums = other.allSums().iterator();
    allSums().forEach(own -> own.merge(theirSums.next()));
    Arrays.setAll(exclusions, group -> exclusions[group] + other.exclusions[group]);
  }

  @Override
  void writeMeasures(DataOutput out) throws IOException {
    for (DrawSeries own : allSeries()) {
      own.write(out);
    }
    for (ExactSum sum : allSums()) {
      sum.write(out);
    }
    for (long count : exclusions) {
      out.writeLong(count);
    }
  }

  @Override
  void readMeasures(DataInput in) throws IOException {
    for (DrawSeries own : allSeries()) {
      own.read(in);
    }
    for (ExactSum sum : allSums()) {
      sum.read(in);
    }
    for (int group = 0; group < POWER_GROUPS; group++) {
      exclusions[group] = in.readLong();
    }
  }

  private List<DrawSeries> allSeries() {
    return Stream.concat(series.values().stream(), Stream.of(treatedShares)).toList();
  }

  private List<ExactSum> allSums() {
    return Stream.of(List.of(errorProducts, offsets), moments, exactFields)
        .flatMap(List::stream)
        .toList();
  }
}
