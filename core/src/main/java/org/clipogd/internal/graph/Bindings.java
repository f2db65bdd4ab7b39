package org.clipogd.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * The arguments and tables of a graph, gathered as it is built. They stay out of the graph itself,
 * so programs that differ only in them share their code. Not thread-safe.
 */
public final class Bindings {
  private final Graph graph;
  private final List<Double> arguments = new ArrayList<>();
  private final List<DoubleBinaryOperator> tables = new ArrayList<>();

  /** Takes a graph and the arguments that it has already. */
  public Bindings(Graph graph, double... first) {
    this.graph = graph;
    Arrays.stream(first).forEach(arguments::add);
  }

  /** A new argument that has this value. */
  public Value argument(double number) {
    arguments.add(number);
    return graph.argument(arguments.size() - 1);
  }

  /** What a new table has for two numbers, of which the first is a lane's own. */
  public Value lookUp(DoubleBinaryOperator table, Value first, Value second) {
    tables.add(table);
    return graph.apply(Op.LOOKUP, List.of(first, second), tables.size() - 1L);
  }

  /** The value of every argument. */
  public double[] arguments() {
    return arguments.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Every table. */
  public List<DoubleBinaryOperator> tables() {
    return List.copyOf(tables);
  }
}
