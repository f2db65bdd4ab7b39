package org.clipogd;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.Hypothesis;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Axis;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.study.Objective;
import org.clipogd.internal.study.Setup;
import org.clipogd.internal.study.StudyRequest;

/**
 * A request to simulate designs on a population, at one horizon or many. It holds all that decides
 * the numbers, so one study always gives the same rows, to the last bit.
 *
 * <p>Studies are immutable and thread-safe. A bad argument throws {@link IllegalArgumentException}
 * at once, with the field's name.
 */
public final class Study {
  /** A request for each population, and for each value of a measure's parameter. */
  final List<StudyRequest> parts;

  private Study(List<StudyRequest> parts) {
    StudyRequest.checkTogether(parts);
    this.parts = parts;
  }

  /**
   * Returns a study of 50,000 replications from seed 1, with 95% intervals. The horizon is the
   * number of listed units, or 17,334 for a generated population.
   */
  public static Study of(Population population, Design... designs) {
    return at(
        Objects.requireNonNull(population, "population").defaultRounds(), population, designs);
  }

  /** Returns such a study at another horizon, for designs that could not play the default one. */
  public static Study at(long rounds, Population population, Design... designs) {
    return new Study(
        List.of(
            new StudyRequest.Builder(population.setup(EstimatorSpec.DEFAULT, designs), rounds)
                .build()));
  }

  /**
   * Returns some studies as one, with one progress and one checkpoint. Each is one of its
   * {@linkplain Result#parts parts}, and later changes apply to them all.
   */
  public static Study allOf(List<Study> studies) {
    return new Study(studies.stream().flatMap(study -> study.parts.stream()).toList());
  }

  /**
   * Returns this study at every combination of some sweeps' values. Each sets its parameter in all
   * of the designs, estimators, measures and populations that have it, so give those first. Each
   * row is the one that its own study would give.
   *
   * <pre>{@code
   * Study grid = study.withSweeps(Sweep.parse("step=0.02..2:12log"), Sweep.of("mean1", 0.4, 0.6));
   * Best best = Engine.create().run(grid).best().get(0);
   * }</pre>
   */
  public Study withSweeps(Sweep... sweeps) {
    List<Axis> axes = Sweep.axes(sweeps);
    Setup.checkSweep(
        parts.stream().map(StudyRequest::setup).toList(), axes, parts.get(0).horizons().size());
    return new Study(
        parts.stream()
            .flatMap(
                part ->
                    part.setup().swept(axes).stream()
                        .map(setup -> part.with(study -> study.setup = setup)))
            .toList());
  }

  /**
   * Returns this swept study with another field for its {@linkplain Result#best best rows} than the
   * variance.
   *
   * @param field a {@link Measure#field}, a field of the looks such as {@code expected_rounds}, or
   *     a report. Its least value is sought, or after {@code max:} its greatest.
   */
  public Study withBest(String field) {
    return with(study -> study.objective = Objective.parse(field));
  }

  /** Returns this study with each design played under each of these. The default is {@code ht}. */
  public Study withEstimators(Estimator... estimators) {
    return with(study -> study.setup = study.setup.withEstimators(Estimator.specs(estimators)));
  }

  /**
   * Returns this study with these measures on each design. {@link Row#reports} has what they find.
   */
  public Study withMeasures(MeasureFormula... measures) {
    return with(study -> study.setup = study.setup.withMeasures(MeasureFormula.specs(measures)));
  }

  /**
   * Returns this study with every report read at this many evenly spaced rounds, up to 1,000, the
   * last being the horizon. If nothing reports, it takes the measure {@code allocation}.
   */
  public Study withPath(int points) {
    return with(study -> study.path = (int) Limits.check("path", points, 1, Limits.PATH));
  }

  /**
   * Returns this study with its runs looked at as they go. {@link Row#stops} has where they would
   * have stopped, and the rest of a row stays as it is.
   */
  public Study withStopping(Stopping stopping) {
    return with(study -> study.looks = Objects.requireNonNull(stopping, "stopping").looks);
  }

  /**
   * Returns this study with each run tested for an alternative, as {@link Plan#withAlternative}
   * describes it: at its looks, or else once at its end.
   */
  public Study withAlternative(Alternative alternative, double margin) {
    return with(study -> study.test(test -> test.withAlternative(alternative, margin)));
  }

  /**
   * Returns this study with each run tested by the normal interval on the robust standard error.
   * Its looks then give the rows of release 1.2.0.
   */
  public Study withRobustTest() {
    return with(study -> study.test(Hypothesis::robust));
  }

  /** Returns this study at these horizons. With two or more, the result has fitted slopes. */
  public Study withRounds(long... rounds) {
    return with(
        study ->
            study.horizons =
                LongStream.of(Objects.requireNonNull(rounds, "rounds")).boxed().toList());
  }

  /** Returns this study with this many replications in each row. */
  public Study withReplications(long replications) {
    return with(study -> study.replications = replications);
  }

  /** Returns this study with other coin flips. The population has a seed of its own. */
  public Study withSeed(long seed) {
    return with(study -> study.seed = seed);
  }

  /** Returns this study with intervals at this level, such as 0.99. */
  public Study withConfidence(double confidence) {
    return with(study -> study.confidence = confidence);
  }

  /**
   * Returns this study with each row stopping once its Neyman regret's standard error is this share
   * of the regret, such as 0.01. The number of replications becomes a cap.
   */
  public Study withPrecision(double precision) {
    return with(study -> study.precision = StudyRequest.checkPrecision(precision));
  }

  /**
   * Returns this study with the first estimates of each row at the longest horizon kept, as for a
   * histogram. {@link Result#estimates} has them. Unlike samples, they are saved in a checkpoint.
   *
   * @param designs those whose estimates are kept, or none for all
   */
  public Study withEstimatesKept(int count, Design... designs) {
    return with(
        study -> {
          study.keptEstimates = count;
          study.keptDesigns = Stream.of(designs).map(Design::toString).distinct().toList();
        });
  }

  /** Returns the names of all that its designs and measures report. */
  public List<String> reports() {
    return parts.stream().flatMap(part -> part.reports().stream()).distinct().toList();
  }

  /** Returns what its rows will be played with, once for all horizons. */
  public List<GridPoint> points() {
    return parts.stream().flatMap(part -> part.points().stream()).toList();
  }

  /** Returns the rounds that it plays, summed over replications, if no row stops at a precision. */
  public double plannedRounds() {
    return parts.stream().mapToDouble(StudyRequest::plannedRounds).sum();
  }

  private Study with(Consumer<StudyRequest.Builder> change) {
    return new Study(parts.stream().map(part -> part.with(change)).toList());
  }
}
