package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.input.BadInput;
import picocli.CommandLine.Option;

/** The option of the commands that estimate an effect. */
public final class EstimatorOptions {
  @Option(
      names = "--estimator",
      paramLabel = "SPEC",
      description =
          "ht, aipw, hajek or ridge; see 'clipogd estimators'. Default: ht, and for plan hajek."
              + " simulate, scale and plan take several.")
  List<String> estimators = new ArrayList<>();

  public List<NamedEstimator> all() {
    return all(NamedEstimator.DEFAULT);
  }

  public List<NamedEstimator> all(NamedEstimator byDefault) {
    return estimators.isEmpty()
        ? List.of(byDefault)
        : estimators.stream().map(NamedEstimator::of).toList();
  }

  public NamedEstimator only(String command) {
    if (estimators.size() > 1) {
      throw BadInput.of(
          "%s takes one estimator, but %d are given. Keep one.", command, estimators.size());
    }
    return all().get(0);
  }
}
