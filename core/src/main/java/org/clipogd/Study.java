package org.clipogd;

import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Envelope;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.study.StudyRequest;

/**
 * A request to simulate designs on a population, at one horizon or many. It holds all that decides
 * the numbers, so one study always gives the same rows, to the last bit.
 *
 * <p>Studies are immutable and thread-safe. A bad argument throws {@link IllegalArgumentException}
 * at once, with the field's name.
 */
public final class Study extends Envelope<StudyRequest> {

  private Study(StudyRequest request) {
    super(request);
  }

  /**
   * Returns a study of 50,000 replications from seed 1, with 95% intervals. The horizon is the
   * number of listed units, or 17,334 for a generated population.
   */
  public static Study of(Population population, Design... designs) {
    Source source = Objects.requireNonNull(population, "population").source;

    return new Study(
        new StudyRequest(
            source,
            Design.specs(designs),
            List.of(EstimatorSpec.DEFAULT),
            List.of(source.defaultRounds()),
            StudyRequest.DEFAULT_REPLICATIONS,
            StudyRequest.DEFAULT_SEED,
            StudyRequest.DEFAULT_CONFIDENCE,
            0));
  }

  /** Returns this study with each design played under each of these. The default is {@code ht}. */
  public Study withEstimators(Estimator... estimators) {
    return with(request.designs(), Estimator.named(estimators));
  }

  /**
   * Returns this study with these measures on each design. {@link Row#reports} has what they find.
   */
  public Study withMeasures(MeasureFormula... measures) {
    return with(MeasureFormula.on(request.designs(), measures), request.estimators());
  }

  /**
   * Returns this study with every report read at so many evenly spaced rounds, up to 1,000, the
   * last being the horizon. If nothing reports, it takes the measure {@code allocation}.
   */
  public Study withPath(int points) {
    return new Study(request.withPath(points));
  }

  /**
   * Returns this study with its runs looked at as they go. {@link Row#stops} has where they would
   * have stopped, and the rest of a row stays as it is.
   */
  public Study withStopping(Stopping stopping) {
    return new Study(request.withLooks(Objects.requireNonNull(stopping, "stopping").looks));
  }

  /** Returns this study at these horizons. With two or more, the result has fitted slopes. */
  public Study withRounds(long... rounds) {
    List<Long> horizons = LongStream.of(Objects.requireNonNull(rounds, "rounds")).boxed().toList();
    return with(
        horizons,
        request.replications(),
        request.seed(),
        request.confidence(),
        request.precision());
  }

  /** Returns this study with this many replications in each row. */
  public Study withReplications(long replications) {
    return with(
        request.horizons(),
        replications,
        request.seed(),
        request.confidence(),
        request.precision());
  }

  /** Returns this study with other coin flips. The population has a seed of its own. */
  public Study withSeed(long seed) {
    return with(
        request.horizons(),
        request.replications(),
        seed,
        request.confidence(),
        request.precision());
  }

  /** Returns this study with intervals at this level, such as 0.99. */
  public Study withConfidence(double confidence) {
    return with(
        request.horizons(),
        request.replications(),
        request.seed(),
        confidence,
        request.precision());
  }

  /**
   * Returns this study with each row stopping once its Neyman regret's standard error is this share
   * of the regret, such as 0.01. The number of replications becomes a cap.
   */
  public Study withPrecision(double precision) {
    StudyRequest.checkPrecision(precision);
    return with(
        request.horizons(),
        request.replications(),
        request.seed(),
        request.confidence(),
        precision);
  }

  private Study with(List<DesignSpec> designs, List<EstimatorSpec> estimators) {
    return new Study(
        new StudyRequest(
            request.source(),
            designs,
            estimators,
            request.horizons(),
            request.replications(),
            request.seed(),
            request.confidence(),
            request.precision(),
            request.path(),
            request.looks()));
  }

  private Study with(
      List<Long> horizons, long replications, long seed, double confidence, double precision) {
    return new Study(
        new StudyRequest(
            request.source(),
            request.designs(),
            request.estimators(),
            horizons,
            replications,
            seed,
            confidence,
            precision,
            request.path(),
            request.looks()));
  }
}
