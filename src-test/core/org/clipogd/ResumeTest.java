package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clipogd.internal.population.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ResumeTest {
  private static final ForkJoinPool POOL = new ForkJoinPool(2);
  private static final Design OWN_ETC = Design.of("own-etc", PolicyTest.OwnEtc::new);
  private static final Design FORGETFUL = Design.of("forgetful", Forgetful::new);

  /** Thrown at a pause, with the checkpoint's bytes. */
  private static final class Stop extends RuntimeException {
    private final byte[] saved;

    Stop(Checkpoint checkpoint) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        checkpoint.write(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      saved = bytes.toByteArray();
    }
  }

  private static final class Forgetful extends PolicyTest.OwnEtc {
    @Override
    public double[] memory() {
      return null;
    }
  }

  private interface Work<R> {
    R run(Engine engine, RunObserver observer, Checkpoint checkpoint);
  }

  private static Engine engine(int attempt) {
    return Engine.create(POOL)
        .withThreads(1 + attempt % 3)
        .withKernel(attempt % 2 == 0 ? Kernel.VECTOR : Kernel.SCALAR);
  }

  private static Design[] designs(String... specs) {
    return Stream.of(specs).map(Design::of).toArray(Design[]::new);
  }

  private static Study study(
      Population population, String estimator, long replications, Design... designs) {
    return Study.of(population, designs)
        .withEstimators(Estimator.of(estimator))
        .withReplications(replications)
        .withSeed(3);
  }

  private static Study study(long replications, Design... designs) {
    return study(Population.generated("gaussian"), "ht", replications, designs)
        .withRounds(70_000, 100, 32_768, 40_000);
  }

  private static Population sampled(Population population, Sampling sampling) {
    return switch (sampling) {
      case FIXED -> population;
      case REDRAWN -> population.redrawn();
      case FRESH -> population.fresh();
    };
  }

  private static Result assertResumes(Study study, int pausesInAttempt) throws IOException {
    Result unbroken = engine(0).run(study);
    Result resumed =
        resume(
            pausesInAttempt,
            (engine, observer, checkpoint) -> engine.run(study, observer, checkpoint));

    assertThat(resumed.rows()).isEqualTo(unbroken.rows());
    assertThat(resumed.fits()).isEqualTo(unbroken.fits());
    unbroken
        .rows()
        .forEach(row -> assertThat(resumed.estimates(row)).isEqualTo(unbroken.estimates(row)));
    return resumed;
  }

  /** Stops at the nth pause of each attempt, and goes on with another kernel and thread count. */
  private static <R> R resume(int pausesInAttempt, Work<R> work) throws IOException {
    Checkpoint checkpoint = Checkpoint.empty();
    for (int attempt = 0; ; attempt++) {
      assertThat(attempt).as("attempts, each of which should get further").isLessThan(2000);
      Checkpoint current = checkpoint;
      int stopAt = attempt == 0 ? 1 : pausesInAttempt;
      RunObserver stopper =
          new RunObserver() {
            private int pauses;

            @Override
            public void onProgress(Progress progress) {
              if (++pauses == stopAt && progress.fraction() < 1) {
                throw new Stop(current);
              }
            }
          };
      try {
        R resumed = work.run(engine(attempt), stopper, current);
        assertThat(attempt).isGreaterThan(2);
        return resumed;
      } catch (Stop stop) {
        checkpoint = Checkpoint.read(new ByteArrayInputStream(stop.saved));
      }
    }
  }

  @Test
  void everyDesignResumesFromEveryPauseAndLosesNothing() throws IOException {
    List<Design> designs = new ArrayList<>(Examples.DESIGNS.stream().map(Design::of).toList());
    designs.add(
        Design.formula(
            "own:batch=5,delay=3",
            "state m = 0.5, s = 0\n"
                + "a = m / 2\n"
                + "p = 0.25 + a\n"
                + "m += (z - m) * a\n"
                + "s = y * s\n"
                + "m = min(m + s, 1)"));
    designs.add(OWN_ETC);
    Study study =
        study(19, designs.toArray(Design[]::new)).withEstimatesKept(7, designs.get(0), OWN_ETC);

    Result resumed = assertResumes(study, 1);

    assertThat(resumed.roundsPerSecond() * resumed.seconds())
        .isCloseTo(study.plannedRounds(), withinPercentage(1e-9));
    assertThat(resumed.rows())
        .filteredOn(row -> resumed.estimates(row).length > 0)
        .hasSize(2)
        .allMatch(row -> row.rounds() == 70_000 && resumed.estimates(row).length == 7);
  }

  /** One thread plays these in spans, and more play them as a pipeline. */
  @ParameterizedTest
  @CsvSource({"gaussian, ht, clip-ogd, neyman, 70", "linear, ridge, sigmoid-ftrl, bernoulli, 19"})
  void aLongRunOfFewReplicationsResumesOnAnyThreads(
      String population, String estimator, String first, String second, int replications)
      throws IOException {
    assertResumes(
        study(
                Population.generated(population),
                estimator,
                replications,
                designs(first, second, "clip-smt:delay=3"))
            .withRounds(5, 4096, 300_001, 600_000),
        1);
  }

  /** On every other attempt these share one draw, in tiles of which the last is not full. */
  @Test
  void designsThatShareTheirUniformsResumeToTheRowsThatEachGivesAlone() throws IOException {
    Design[] designs = designs("clip-smt:delay=3", "neyman", "etc", "clip-ogd");
    List<Row> alone =
        Stream.of(designs)
            .flatMap(design -> engine(1).run(study(150, design)).rows().stream())
            .toList();

    assertThat(assertResumes(study(150, designs), 1).rows()).isEqualTo(alone);
  }

  @Test
  void everyEstimatorResumes() throws IOException {
    assertResumes(
        study(5, Design.of("clip-smt:delay=3"), OWN_ETC)
            .withEstimators(
                Examples.ESTIMATORS.stream().map(Estimator::of).toArray(Estimator[]::new)),
        1);
  }

  /** A policy that cannot be saved plays the first points of its path again. */
  @ParameterizedTest
  @EnumSource
  void aPathOnAFormulaOfTheHorizonResumes(Sampling sampling) throws IOException {
    Population late =
        Population.formula("late", "y0 = normal()\neffect = t / T\ny1 = effect + student(5)");
    Design[] designs = {Design.of("clip-smt:delay=3"), Design.of("neyman"), OWN_ETC, FORGETFUL};

    assertResumes(
        study(sampled(late, sampling), "aipw", 19, designs).withRounds(100, 70_000).withPath(9), 4);
  }

  /** The first two horizons end on the way, and leave the saved stops to the last. */
  @ParameterizedTest
  @EnumSource
  void stopsResume(Sampling sampling) throws IOException {
    Population units = sampled(Population.generated("gaussian:mean1=0.301"), sampling);
    Study study =
        study(units, "aipw", 19, Design.of("clip-smt:delay=3"), FORGETFUL)
            .withRounds(100, 40_000, 70_000)
            .withStopping(Stopping.evenly("naive", 9));

    List<Look> looks = assertResumes(study, 3).rows().get(2).stops().orElseThrow().looks();

    assertThat(looks.subList(0, 4))
        .as("stops before the first pause")
        .anyMatch(look -> look.stopShare().value() > 0);
  }

  @Test
  void aSweepResumesWithinItsLanesAndAcrossItsPopulations() throws IOException {
    Study study =
        study(19, Design.of("clip-ogd"))
            .withRounds(100, 9000)
            .withSweeps(Sweep.parse("step=0.05..1:9log"), Sweep.of("mean1", 0.4, 0.8))
            .withBest("mean_squared_error");

    assertThat(assertResumes(study, 2).best()).hasSize(4).isEqualTo(engine(1).run(study).best());
  }

  @Test
  void drawsResume() throws IOException {
    assertResumes(
        study(
                Population.generated("gaussian").redrawn(),
                "aipw",
                40,
                designs("clip-smt:delay=3", "neyman"))
            .withRounds(70_000, 100, 32_768),
        1);
  }

  @ParameterizedTest
  @CsvSource({
    "linear, sigmoid-ftrl, ridge, FIXED",
    "linear, neyman, ridge, REDRAWN",
    "linear:covariates=1, neyman, ridge, FRESH",
    "linear, clip-sdt, ols, FIXED",
    "grouped, mgate, ht, FIXED",
    "grouped, mgate, ht, REDRAWN",
    "grouped, mgate, ht, FRESH"
  })
  void covariatesAndGroupsResume(
      String population, String design, String estimator, Sampling sampling) throws IOException {
    assertResumes(
        study(sampled(Population.generated(population), sampling), estimator, 20, Design.of(design))
            .withRounds(100, 110_000),
        1);
  }

  @Test
  void aPlanResumesFromEveryThirdPause() throws IOException {
    Plan plan =
        Plan.of(
                Population.generated("gaussian:mean1=0.311"),
                Design.of("clip-ogd"),
                Design.of("clip-sdt"),
                Design.formula("certain", "p = if(t == 1, 1, 0.5)"))
            .withPrecision(0.06)
            .withSeed(3);

    PlanResult unbroken = engine(0).plan(plan);
    PlanResult resumed =
        resume(3, (engine, observer, checkpoint) -> engine.plan(plan, observer, checkpoint));

    assertThat(unbroken.rows()).extracting(PlanRow::method).contains("large-sample", "count");
    assertThat(resumed.rows()).isEqualTo(unbroken.rows());
    assertThat(resumed.roundsPerSecond() * resumed.seconds())
        .isCloseTo(unbroken.roundsPerSecond() * unbroken.seconds(), withinPercentage(1e-9));
  }

  @Test
  void stagesResume() throws IOException {
    assertResumes(
        study(4500, designs("clip-ogd-sc", "clip-smt")).withRounds(100, 3000).withPrecision(0.004),
        1);
  }

  @Test
  void aPolicyThatCannotBeSavedStartsItsWaveAgain() throws IOException {
    assertResumes(
        study(5, FORGETFUL, Design.of("forgetful:explore=50", Forgetful::new))
            .withRounds(70_000, 100, 32_768, 40_000, 60_000),
        5);
  }

  @Test
  void aCheckpointRefusesAnyOtherRequest() {
    Population units = Population.of(new double[] {1, 2, 3}, new double[] {0, 1, 5});
    Design own = Design.formula("own", "p = 0.3");
    Study study = Study.of(units, own).withReplications(4);
    Checkpoint checkpoint = Checkpoint.empty();
    Engine.create().run(study, RunObserver.NONE, checkpoint);

    Map<String, Study> others =
        Map.of(
            "data changed",
            Study.of(Population.of(new double[] {1, 2, 3}, new double[3]), own).withReplications(4),
            "formulas changed",
            Study.of(units, Design.formula("own", "p = 0.4")).withReplications(4),
            "its population",
            Study.of(units.withSwappedFirst(1), own).withReplications(4),
            "its seed",
            study.withSeed(2),
            "its part 2",
            Study.allOf(List.of(study, study)),
            "its replications",
            study.withReplications(5),
            "its confidence",
            study.withConfidence(0.9),
            "its looks",
            study.withStopping(Stopping.evenly("pocock", 2)));
    others.forEach(
        (words, other) ->
            assertThatIllegalArgumentException()
                .isThrownBy(() -> Engine.create().run(other, RunObserver.NONE, checkpoint))
                .withMessageContaining(words));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Engine.create().plan(Plan.of(units, own), RunObserver.NONE, checkpoint));
    assertThat(checkpoint.finishedRows()).isEqualTo(Engine.create().run(study).rows());
  }

  @Test
  void samplesComeInOrderAndMakeUpTheirRow() {
    List<Sample> samples = new ArrayList<>();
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
    Study study =
        study(10_000, designs("clip-ogd", "etc"))
            .withRounds(30, 10)
            .withEstimatesKept(9000, Design.of("etc"));

    Result result = Engine.create().run(study, sampler);

    assertThat(samples)
        .extracting(Sample::replication)
        .isEqualTo(LongStream.range(0, 20_000).mapToObj(i -> i % 10_000).toList());
    double[] ofEtc =
        samples.stream()
            .filter(sample -> sample.design().equals("etc"))
            .mapToDouble(Sample::estimate)
            .toArray();
    Row row = result.rows().get(2);
    assertThat(Arrays.stream(ofEtc).average().orElseThrow())
        .isCloseTo(row.get(Measure.MEAN_ESTIMATE).value(), withinPercentage(1e-10));
    assertThat(result.estimates(row)).isEqualTo(Arrays.copyOf(ofEtc, 9000));
    assertThat(result.estimates(result.rows().get(0))).isEmpty();
  }
}
