package org.clipogd.internal.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.formula.BoundMeasure;
import org.clipogd.internal.formula.Evaluation;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.Names;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Variable;

/** Builds a measure's part of a round. It takes its slots before the design, and runs after it. */
final class MeasureBuilder {
  private final Formula formula;
  private final Round round;
  private final Evaluation values;
  private final Map<String, Variable> states = new LinkedHashMap<>();
  private final ReportBuilder reports;

  /** A measure whose numbers are the arguments from {@code first} on. */
  MeasureBuilder(BoundMeasure measure, Round round, int first) {
    this.formula = measure.formula();
    this.round = round;
    Graph graph = round.t().graph();
    values = new Evaluation(graph);
    List<String> names = measure.names();
    for (int i = 0; i < names.size(); i++) {
      values.bind(names.get(i), graph.argument(first + i));
    }
    formula
        .states()
        .forEach(state -> states.put(state.name(), round.state(values.of(state.name()))));
    states.forEach((name, state) -> values.bind(name, state.get()));
    reports = new ReportBuilder(formula, round, states);
  }

  void observe(Round.Observation seen) {
    round.shared().forEach(values::bind);
    seen.names().forEach(values::bind);
    values.bind(Names.PROBABILITY, seen.flip().p());
    values.bind(Names.TREATED_OUTCOME, seen.flip().y1());
    values.bind(Names.CONTROL_OUTCOME, seen.flip().y0());
    values.run(formula.afterFlip());
    states.forEach((name, state) -> state.set(values.of(name)));
    reports.close(values::of);
  }
}
