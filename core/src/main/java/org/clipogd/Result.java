package org.clipogd;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A finished study. The rows and fits depend on the study alone; the other values describe this run
 * of it. Results are immutable, and only this library implements them.
 */
public interface Result extends Run {

  /** Returns the rows: by part, estimator, design and then horizon, each in the order asked. */
  List<Row> rows();

  /**
   * Returns the result of each population in a sweep, and of each value of a measure's parameter;
   * or else just this one.
   */
  List<Result> parts();

  /**
   * Returns what tells a part from the others: its population, and any swept measure. It is empty
   * for data, and for several parts.
   */
  String label();

  /**
   * Returns the best row of each design whose parameters are swept, by part and then by horizon.
   */
  List<Best> best();

  /** Returns a fit for each estimator and design, or none if there is a single horizon. */
  List<Fit> fits();

  /** Returns the same fits under each estimator as it was written, in the order asked. */
  Map<String, List<Fit>> fitsByEstimator();

  /** Returns what a reader must know before trusting the rows, in sentences. */
  List<String> warnings();

  /** Returns the same warnings with their codes. */
  List<Message> messages();

  /** Returns advice, if a fair coin with another estimator would halve the least variance here. */
  Optional<Message> advice();

  /**
   * Returns a copy of the estimates that were {@linkplain Study#withEstimatesKept kept} of a row.
   */
  double[] estimates(Row row);

  @Override
  Kernel kernel();

  @Override
  int threads();

  @Override
  double seconds();

  @Override
  double roundsPerSecond();
}
