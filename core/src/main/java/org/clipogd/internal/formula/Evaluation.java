package org.clipogd.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Value;

/** Builds a formula's statements in a graph, as they are written. Not thread-safe. */
public class Evaluation implements Expression.Meaning<Value> {
  private final Graph graph;
  private final Map<String, Value> names = new HashMap<>();

  public Evaluation(Graph graph) {
    this.graph = graph;
  }

  /** Gives a name its value. */
  public final void bind(String name, Value value) {
    names.put(name, value);
  }

  /** Whether a name has one. */
  public final boolean knows(String name) {
    return names.containsKey(name);
  }

  /** Carries out some statements, in order. */
  public final void run(List<Formula.Equation> statements) {
    statements.forEach(each -> bind(each.name(), each.value().evaluate(this)));
  }

  @Override
  public final Value of(double number) {
    return graph.constant(number);
  }

  @Override
  public final Value of(String name) {
    return Objects.requireNonNull(names.get(name), name);
  }

  @Override
  public final Value of(Operation operation, List<Value> operands) {
    return operation.apply(operands);
  }
}
