package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Source;

/** The tally of a redrawn population, in which a draw is the independent unit. */
public final class DrawTally extends Tally {

  private static final int WHOLE = Source.REPLICATIONS_PER_DRAW;

  /** Every measure that is a mean. */
  private final Map<Measure, DrawSeries> series = new EnumMap<>(Measure.class);

  private final Accumulators<DrawSeries> groupRegrets = new Accumulators<>(DrawSeries::new);
  private final DrawSeries treatedShares = new DrawSeries();

  /** Of a whole draw's mean error times its mean squared error. */
  private final ExactSum errorProducts = new ExactSum();

  // These count a draw once for each of its replications.
  private final ExactSum offsets = new ExactSum();
  private final Accumulators<ExactSum> moments = new Accumulators<>(ExactSum::new);
  private final Accumulators<ExactSum> exactFields = new Accumulators<>(ExactSum::new);

  private final VerdictTally verdicts = new VerdictTally();

  public DrawTally() {
    super(WHOLE);
    EnumSet.complementOf(EnumSet.of(Measure.EMPIRICAL_NORMALIZED_VARIANCE))
        .forEach(measure -> series.put(measure, new DrawSeries()));
  }

  /** Enters a draw with all its replications. */
  public void add(PlayedDraw draw, Confidence confidence) {
    int size = draw.samples().size();
    draw.samples().forEach(sample -> count(draw.first(), sample));
    Map<Measure, Double> sums = draw.sums(confidence);
    ToDoubleFunction<Measure> sum = measure -> Objects.requireNonNull(sums.get(measure));
    series.forEach((measure, own) -> own.add(sum.applyAsDouble(measure), size));
    IntStream.range(0, draw.samples().get(0).groupRegrets().size())
        .forEach(
            group ->
                groupRegrets
                    .get(group)
                    .add(draw.sum(sample -> sample.groupRegrets().get(group)), size));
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
  }

  private static void add(Accumulators<ExactSum> sums, double[] values, int weight) {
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

  /** What a plan's test made of its replications. A study has none. */
  public VerdictTally verdicts() {
    return verdicts;
  }

  @Override
  public RowMeasures summarize(Moments residuals) {
    DrawMeasures read = new DrawMeasures(this, residuals.rounds());
    return new RowMeasures(
        read.measures(),
        groupRegrets.stream().map(group -> group.estimate(count())).toList(),
        ExactFields.of(means(exactFields)),
        true,
        independentUnits(),
        read.largestShare(),
        moments.get(0).mean(count()),
        offsets.mean(count()));
  }

  /** The draws' mean moments, with the law's own effect. */
  public Moments pooledMoments(long rounds, double target) {
    double[] means = means(moments);
    means[0] = target;
    return Moments.of(rounds, means);
  }

  private double[] means(Accumulators<ExactSum> sums) {
    return sums.stream().mapToDouble(sum -> sum.mean(count())).toArray();
  }

  @Override
  void mergeMeasures(Tally sameKind) {
    DrawTally other = (DrawTally) sameKind;
    series.forEach((measure, own) -> own.merge(other.series(measure)));
    groupRegrets.merge(other.groupRegrets);
    treatedShares.merge(other.treatedShares);
    errorProducts.merge(other.errorProducts);
    offsets.merge(other.offsets);
    moments.merge(other.moments);
    exactFields.merge(other.exactFields);
    verdicts.merge(other.verdicts);
  }

  @Override
  void writeMeasures(DataOutput out) throws IOException {
    for (Accumulator<?> part : parts()) {
      part.write(out);
    }
    verdicts.write(out);
  }

  @Override
  void readMeasures(DataInput in, int format) throws IOException {
    for (Accumulator<?> part : parts()) {
      part.read(in);
    }
    verdicts.read(in, format, this);
  }

  private List<Accumulator<?>> parts() {
    List<Accumulator<?>> parts = new ArrayList<>(series.values());
    parts.addAll(
        List.of(groupRegrets, treatedShares, errorProducts, offsets, moments, exactFields));
    return parts;
  }
}
