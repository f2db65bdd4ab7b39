package org.clipogd.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clipogd.Examples;
import org.clipogd.Kernel;
import org.clipogd.Look;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.PolicyTest;
import org.clipogd.Progress;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.LocalBackend;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.plan.PlanRequest;
import org.clipogd.internal.plan.Planner;
import org.clipogd.internal.plan.PowerGoal;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.stopping.Looks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ResumeTest {
  /** Thrown at a pause, with the state as a checkpoint would hold it. */
  private static final class Stop extends RuntimeException {
    private final byte[] saved;

    Stop(StudyState state) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        state.write(new DataOutputStream(bytes));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      saved = bytes.toByteArray();
    }
  }

  private static Backend backend(int attempt) {
    return new LocalBackend(
        new Workers(ForkJoinPool.commonPool(), 1 + attempt % 3, () -> false),
        Kernels.of(attempt % 2 == 0 ? Kernel.VECTOR : Kernel.SCALAR));
  }

  private static StudyRequest request(
      List<DesignSpec> designs, long replications, double precision) {
    return request(designs, List.of("ht"), replications, precision);
  }

  private static StudyRequest request(
      List<DesignSpec> designs, List<String> estimators, long replications, double precision) {
    return new StudyRequest(
        Source.of("gaussian"),
        designs,
        estimators.stream().map(EstimatorSpec::of).toList(),
        List.of(70_000L, 100L, 32_768L, 40_000L),
        replications,
        3,
        0.95,
        precision);
  }

  private static Result assertResumes(StudyRequest request, int pausesInAttempt)
      throws IOException {
    Work<Result> study =
        (state, backend, observer) ->
            new StudyRunner(request, state, backend).run(observer, Sampler.NONE);
    Result unbroken = study.run(new StudyState(), backend(0), progress -> {});
    Result resumed = resume(pausesInAttempt, study);
    assertThat(resumed.rows()).isEqualTo(unbroken.rows());
    assertThat(resumed.fits()).isEqualTo(unbroken.fits());
    return resumed;
  }

  private interface Work<R> {
    R run(StudyState state, Backend backend, Consumer<Progress> observer);
  }

  /** Stops at the nth pause of each attempt, and goes on with another kernel and thread count. */
  private static <R> R resume(int pausesInAttempt, Work<R> work) throws IOException {
    StudyState state = new StudyState();
    for (int attempt = 0; ; attempt++) {
      StudyState current = state;
      AtomicInteger pauses = new AtomicInteger();
      int stopAt = attempt == 0 ? 1 : pausesInAttempt;
      try {
        R resumed =
            work.run(
                current,
                backend(attempt),
                progress -> {
                  if (pauses.incrementAndGet() == stopAt && progress.fraction() < 1) {
                    throw new Stop(current);
                  }
                });
        assertThat(attempt).isGreaterThan(2);
        return resumed;
      } catch (Stop stop) {
        state =
            StudyState.read(
                new DataInputStream(new ByteArrayInputStream(stop.saved)), StudyState.FORMAT);
      }
    }
  }

  @Test
  void everyDesignResumesFromEveryPauseAndLosesNothing() throws IOException {
    List<DesignSpec> designs =
        new ArrayList<>(Examples.DESIGNS.stream().map(DesignSpec::of).toList());
    designs.add(
        DesignSpec.ofFormula(
            "own:batch=5,delay=3",
            "state m = 0.5, s = 0\n"
                + "a = m / 2\n"
                + "p = 0.25 + a\n"
                + "m += (z - m) * a\n"
                + "s = y * s\n"
                + "m = min(m + s, 1)"));
    designs.add(DesignSpec.of("own-etc", PolicyTest.OwnEtc::new));
    StudyRequest request = request(designs, 19, 0);
    Result resumed = assertResumes(request, 1);
    assertThat(resumed.roundsPerSecond() * resumed.seconds())
        .isCloseTo(request.plannedRounds(), withinPercentage(1e-9));
  }

  /** One thread plays these in spans, and more play them as a pipeline. */
  @ParameterizedTest
  @CsvSource({"gaussian, ht, clip-ogd, neyman, 70", "linear, ridge, sigmoid-ftrl, bernoulli, 19"})
  void aLongRunOfFewReplicationsResumesOnAnyThreads(
      String population, String estimator, String first, String second, int replications)
      throws IOException {
    assertResumes(
        new StudyRequest(
            Source.of(population),
            List.of(DesignSpec.of(first), DesignSpec.of(second), DesignSpec.of("clip-smt:delay=3")),
            List.of(EstimatorSpec.of(estimator)),
            List.of(5L, 4096L, 300_001L, 600_000L),
            replications,
            3,
            0.95,
            0),
        1);
  }

  /** On every other attempt these share one draw, in tiles of which the last is not full. */
  @Test
  void designsThatShareTheirUniformsResumeToTheRowsThatEachGivesAlone() throws IOException {
    List<DesignSpec> designs =
        Stream.of("clip-smt:delay=3", "neyman", "etc", "clip-ogd").map(DesignSpec::of).toList();
    List<Row> alone = new ArrayList<>();
    for (DesignSpec design : designs) {
      StudyRequest own = request(List.of(design), 150, 0);
      alone.addAll(
          new StudyRunner(own, new StudyState(), backend(1))
              .run(progress -> {}, Sampler.NONE)
              .rows());
    }
    assertThat(assertResumes(request(designs, 150, 0), 1).rows()).isEqualTo(alone);
  }

  @Test
  void everyEstimatorResumes() throws IOException {
    List<DesignSpec> designs =
        List.of(
            DesignSpec.of("clip-smt:delay=3"), DesignSpec.of("own-etc", PolicyTest.OwnEtc::new));
    assertResumes(request(designs, Examples.ESTIMATORS, 5, 0), 1);
  }

  /** A policy that cannot be saved plays the first points of its path again. */
  @ParameterizedTest
  @EnumSource
  void aPathOnAFormulaOfTheHorizonResumes(Sampling sampling) throws IOException {
    Source source =
        Source.ofFormula("late", "y0 = normal()\neffect = t / T\ny1 = effect + student(5)");
    List<DesignSpec> designs =
        List.of(
            DesignSpec.of("clip-smt:delay=3"),
            DesignSpec.of("neyman"),
            DesignSpec.of("own-etc", PolicyTest.OwnEtc::new),
            DesignSpec.of("forgetful", Forgetful::new));
    assertResumes(
        new StudyRequest(
                source.sampled(sampling),
                designs,
                List.of(EstimatorSpec.of("aipw")),
                List.of(100L, 70_000L),
                19,
                3,
                0.95,
                0)
            .withPath(9),
        4);
  }

  /** The first two horizons end on the way, and leave the saved stops to the last. */
  @ParameterizedTest
  @EnumSource
  void stopsResume(Sampling sampling) throws IOException {
    Source source = Source.of("gaussian:mean1=0.301");
    StudyRequest request =
        new StudyRequest(
            source.sampled(sampling),
            List.of(DesignSpec.of("clip-smt:delay=3"), DesignSpec.of("forgetful", Forgetful::new)),
            List.of(EstimatorSpec.of("aipw")),
            List.of(100L, 40_000L, 70_000L),
            19,
            3,
            0.95,
            0);
    List<Look> looks =
        assertResumes(request.withLooks(Looks.evenly(9, "naive")), 3)
            .rows()
            .get(2)
            .stops()
            .orElseThrow()
            .looks();
    assertThat(looks.subList(0, 4))
        .as("stops before the first pause")
        .anyMatch(look -> look.stopShare().value() > 0);
  }

  private static final class Forgetful extends PolicyTest.OwnEtc {
    @Override
    public double[] memory() {
      return null;
    }
  }

  @Test
  void drawsResume() throws IOException {
    List<DesignSpec> designs = List.of(DesignSpec.of("clip-smt:delay=3"), DesignSpec.of("neyman"));
    assertResumes(
        new StudyRequest(
            Source.of("gaussian").redrawn(),
            designs,
            List.of(EstimatorSpec.of("aipw")),
            List.of(70_000L, 100L, 32_768L),
            40,
            3,
            0.95,
            0),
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
    Source source = Source.of(population).sampled(sampling);
    assertResumes(
        new StudyRequest(
            source,
            List.of(DesignSpec.of(design)),
            List.of(EstimatorSpec.of(estimator)),
            List.of(100L, 110_000L),
            20,
            3,
            0.95,
            0),
        1);
  }

  @Test
  void aPlanResumesFromEveryThirdPause() throws IOException {
    PlanRequest request =
        new PlanRequest(
            Source.of("gaussian:mean1=0.311"),
            List.of(
                DesignSpec.of("clip-ogd"),
                DesignSpec.of("clip-sdt"),
                DesignSpec.ofFormula("certain", "p = if(t == 1, 1, 0.5)")),
            List.of(PlanRequest.DEFAULT_ESTIMATOR),
            new PowerGoal(
                PowerGoal.DEFAULT.hypothesis(), null, 0.8, 0.06, OptionalLong.empty(), false),
            3);
    PlanResult unbroken = Planner.run(request, new StudyState(), backend(0), progress -> {});
    PlanResult resumed =
        resume(3, (state, backend, observer) -> Planner.run(request, state, backend, observer));
    assertThat(unbroken.rows()).extracting(PlanRow::method).contains("large-sample", "count");
    assertThat(resumed.rows()).isEqualTo(unbroken.rows());
    assertThat(resumed.roundsPerSecond() * resumed.seconds())
        .isCloseTo(unbroken.roundsPerSecond() * unbroken.seconds(), withinPercentage(1e-9));
  }

  @Test
  void stagesResume() throws IOException {
    assertResumes(
        request(List.of(DesignSpec.of("clip-ogd-sc"), DesignSpec.of("clip-smt")), 200, 0.03), 1);
  }

  @Test
  void aPolicyThatCannotBeSavedStartsItsWaveAgain() throws IOException {

    assertResumes(
        request(
            List.of(
                DesignSpec.of("forgetful", Forgetful::new),
                DesignSpec.of("forgetful:explore=50", Forgetful::new)),
            5,
            0),
        4);
  }
}
