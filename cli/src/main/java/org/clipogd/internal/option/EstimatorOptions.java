package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.message.Reason;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that estimate an effect. */
public final class EstimatorOptions {
  @Option(
      names = "--estimator",
      paramLabel = "SPEC",
      description =
          "ht, aipw, hajek, means, ols, ridge or stabilized; see 'clipogd estimators'. Default: ht;"
              + " for plan hajek; for analyze hajek, or ols with covariates. simulate, scale and"
              + " plan take several.")
  List<String> estimators = new ArrayList<>();

  public List<EstimatorSpec> all() {
    return all(EstimatorSpec.DEFAULT);
  }

  public List<EstimatorSpec> all(EstimatorSpec byDefault) {
    return estimators.isEmpty()
        ? List.of(byDefault)
        : estimators.stream().map(EstimatorSpec::of).toList();
  }

  /** The one that was asked for, if any was. */
  public @Nullable EstimatorSpec asked(String command) {
    return estimators.isEmpty() ? null : only(command);
  }

  public EstimatorSpec only(String command) {
    if (estimators.size() > 1) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "%s takes one estimator, but %d are given. Keep one.", command, estimators.size());
    }
    return all().get(0);
  }
}
