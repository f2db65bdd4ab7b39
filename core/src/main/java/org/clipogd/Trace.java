package org.clipogd;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Replication;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.engine.ReportTrace;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.study.StudyRequest;

/**
 * The history of one replication, round by round. It is the very history that the study plays.
 *
 * <p>A trace is immutable, and plays the replication anew each time that it is read.
 */
public final class Trace {
  /**
   * One round.
   *
   * @param assignment its number, probability and arm
   * @param outcome the outcome that was seen
   * @param features the unit's covariates, and then 1 or 0 for each group
   * @param reports each of {@link Study#reports} after the round
   */
  public record Round(
      Assignment assignment, double outcome, List<Double> features, List<Double> reports) {}

  private final StudyRequest request;
  private final DesignSpec design;
  private final long replication;
  private final Source source;
  private final long rounds;
  private final Rule rule;

  private Trace(StudyRequest request, long replication, RunObserver observer) {
    this.request = request;
    this.replication = Limits.check("replication", replication, 0, Limits.REPLICATIONS - 1);
    design = request.played().get(0);
    rounds = request.horizons().get(0);
    source = request.source().ofReplication(replication);
    Workers caller = new Workers(ForkJoinPool.commonPool(), 1, observer::isCancelled);
    rule = design.rule(rounds, () -> MomentSums.of(source, rounds, caller::checkCancelled));
  }

  /**
   * Returns the trace of a study's first row.
   *
   * @param replication counted from 0
   * @param observer may cancel the pass over the units that {@code neyman} needs first
   */
  public static Trace of(Study study, long replication, RunObserver observer) {
    return new Trace(study.parts.get(0), replication, observer);
  }

  /** Returns the warnings about its population and its design. */
  public List<Message> messages() {
    return Stream.concat(source.warnings().stream(), design.warnings().stream()).toList();
  }

  /** Plays every round, and hands it over. */
  public void forEach(Consumer<Round> action) {
    Replication played = new Replication(rule, request.seed(), replication);
    Supplier<List<Double>> reports =
        rule.reports().isEmpty()
            ? List::of
            : new ReportTrace(source, rule, rounds, request.seed(), replication)::next;
    source.forEach(
        rounds,
        (unit, y1, y0, features) -> {
          Assignment assignment = played.assign(features);
          double outcome = assignment.treated() ? y1 : y0;
          played.observe(outcome);
          List<Double> known =
              features.length == 0 ? List.of() : Arrays.stream(features).boxed().toList();
          action.accept(new Round(assignment, outcome, known, reports.get()));
        });
  }
}
