package org.clipogd.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.clipogd.Kernel;
import org.clipogd.Measure;
import org.clipogd.Row;
import org.clipogd.RunObserver;
import org.clipogd.Sample;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.LocalBackend;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.population.ListedUnits;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lane of fresh units against a fixed population that lists the very same units. */
class FreshLaneTest {
  private static final int ROUNDS = Units.CHUNK + 50;

  private static Source listed(Source fresh, long replication) {
    double[][] columns = new double[2 + fresh.features().size()][ROUNDS];
    fresh
        .ofReplication(replication)
        .forEach(
            ROUNDS,
            (unit, y1, y0, features) -> {
              columns[0][(int) unit - 1] = y1;
              columns[1][(int) unit - 1] = y0;
              for (int i = 0; i < features.length; i++) {
                columns[2 + i][(int) unit - 1] = features[i];
              }
            });
    return Source.of(ListedUnits.ofArrays(fresh.features(), columns));
  }

  private static Row simulate(
      Source source, String design, String estimator, int replications, List<Sample> samples) {
    StudyRequest.Builder study =
        new StudyRequest.Builder(
            new Setup(
                source,
                null,
                Map::of,
                List.of(DesignSpec.of(design).spec()),
                List.of(EstimatorSpec.of(estimator).spec()),
                List.of()),
            ROUNDS);
    study.replications = replications;
    study.seed = 3;
    RunObserver sampler =
        new RunObserver() {
          @Override
          public boolean wantsSamples() {
            return true;
          }

          @Override
          public void onSample(Sample sample) {
            samples.add(sample);
          }
        };
    Backend backend = new LocalBackend(Workers.alone(), Kernels.of(Kernel.SCALAR));
    return new StudyRunner(study.build(), new StudyState(), backend, sampler).run().rows().get(0);
  }

  /** Replication 130 is played in a tile that has been used before. */
  @ParameterizedTest
  @CsvSource({
    "gaussian, clip-ogd:delay=4, ht",
    "binary, clip-sdt, means",
    "lognormal, dbcd, hajek",
    "seasonal, thompson:batch=3, stabilized",
    "linear:covariates=3, sigmoid-ftrl, ridge",
    "linear:covariates=2, clip-sdt, ols",
    "grouped, mgate, ht"
  })
  void aReplicationHasTheBitsOfItsListedUnits(String population, String design, String estimator) {
    Source fresh = Source.of(population).withSeed(5).withSwappedFirst(9).fresh();
    List<Sample> found = new ArrayList<>();
    List<Sample> expected = new ArrayList<>();

    simulate(fresh, design, estimator, 256, found);
    simulate(listed(fresh, 130), design, estimator, 131, expected);

    assertThat(found.get(130))
        .usingRecursiveComparison()
        .ignoringFields("neymanRegret")
        .isEqualTo(expected.get(130));
    // The two count the units' moments in different orders.
    assertThat(found.get(130).neymanRegret())
        .isCloseTo(expected.get(130).neymanRegret(), within(ROUNDS * PopulationMoments.ROUNDING));
  }

  @ParameterizedTest
  @CsvSource({
    "binary, ht",
    "microfinance-like, ht",
    "grouped, ht",
    "lognormal, aipw",
    "linear, ridge"
  })
  void aLaneFindsTheMomentsOfItsListedUnits(String population, String estimator) {
    Source fresh = Source.of(population).fresh();
    Function<Source, double[]> fields =
        source -> {
          Row row = simulate(source, "neyman", estimator, 1, new ArrayList<>());
          return DoubleStream.concat(
                  DoubleStream.of(
                      row.s1(),
                      row.s0(),
                      row.correlation(),
                      row.neymanProbability(),
                      row.neymanNormalizedVariance(),
                      row.bernoulliNormalizedVariance(),
                      row.get(Measure.MEAN_ESTIMATE).value(),
                      row.get(Measure.NORMAL_WIDTH).value(),
                      row.get(Measure.OUTCOME_REGRET).value() / ROUNDS),
                  DoubleStream.concat(
                      row.groups().stream()
                          .mapToDouble(group -> group.neymanRegret().value() / ROUNDS),
                      // The first mean is the law's effect for fresh units, and the fits are not
                      // always kept.
                      Arrays.stream(((StudyRow) row).units().means(), 1, 12)))
              .toArray();
        };

    assertThat(fields.apply(fresh)).containsExactly(fields.apply(listed(fresh, 0)), within(1e-12));
  }
}
