package org.clipogd.internal.option;

import java.util.List;
import java.util.Objects;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that run a study. */
public final class RunOptions {
  @Option(
      names = "--reps",
      paramLabel = "R",
      description = "Replications in each row. Default: 50000, and for scale 256.")
  @Nullable Long replications;

  @Mixin public EngineOptions engine = new EngineOptions();

  public StudyRequest request(
      Source source,
      List<DesignSpec> designs,
      List<EstimatorSpec> estimators,
      List<Long> horizons,
      long defaultReplications,
      double precision) {
    long count = Objects.requireNonNullElse(replications, defaultReplications);
    return new StudyRequest(
        source,
        designs,
        estimators,
        horizons,
        Limits.check("reps", count, 1, Limits.REPLICATIONS),
        engine.seed,
        engine.confidence,
        precision);
  }
}
