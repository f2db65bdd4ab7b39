package org.clipogd.internal.compiler;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;

/**
 * A program with all that is the same in every replication lifted out of the lanes.
 *
 * @param run what is fixed for a run. Its results are the arguments of the other two.
 * @param rounds what each round shares. It takes a round for a lane, finds the inputs in its first
 *     slots, and fills the further ones.
 * @param lanes the rest, whose inputs are those slots
 */
public record Hoisting(Program run, Program rounds, Program lanes) {
  /** Splits a program that has {@code inputs} inputs. */
  public static Hoisting of(Program whole, int inputs) {
    Map<Integer, Integer> arguments = new LinkedHashMap<>();
    Map<Integer, Integer> columns = new LinkedHashMap<>();
    Program lanes = lanes(whole, inputs, arguments, columns);

    Graph rounds = new Graph();
    List<Value> ofRounds =
        whole.replay(
            rounds,
            (graph, place, operands) -> {
              Node node = whole.node(place);
              if (node.level() == Level.RUN && node.op().result() != Kind.TRUTH) {
                return graph.argument(number(arguments, place, 0));
              }
              return node.op() == Op.INPUT ? graph.state(node.index()) : graph.copy(node, operands);
            });
    Map<Integer, Value> filled = new HashMap<>();
    columns.forEach(
        (place, column) -> {
          Value value = ofRounds.get(place);
          filled.put(column, isTruth(whole, place) ? value.select(0, 1) : value);
        });

    Graph run = new Graph();
    List<Value> ofRun =
        whole.replay(run, (graph, place, operands) -> graph.copy(whole.node(place), operands));
    return new Hoisting(
        run.program(Map.of(), arguments.keySet().stream().map(ofRun::get).toList()),
        rounds.program(filled, List.of()),
        lanes);
  }

  /** Notes in the two maps where the lanes expect each shared value. */
  private static Program lanes(
      Program whole, int inputs, Map<Integer, Integer> arguments, Map<Integer, Integer> columns) {
    BitSet crossing = new BitSet();
    whole.updates().values().forEach(crossing::set);
    for (Node node : whole.nodes()) {
      if (node.level() == Level.LANE) {
        node.operands().forEach(crossing::set);
      }
    }
    return whole.rewritten(
        (graph, place, operands) -> {
          Node node = whole.node(place);
          if (node.level() == Level.LANE
              || node.level() == Level.CONSTANT
              || node.op() == Op.INPUT) {
            return graph.copy(node, operands);
          }
          if (!crossing.get(place)) {
            return graph.argument(0); // It feeds shared nodes alone, and dies with them.
          }
          if (isTruth(whole, place)) {
            return graph.input(number(columns, place, inputs)).isEqual(0);
          }
          return node.level() == Level.RUN
              ? graph.argument(number(arguments, place, 0))
              : graph.input(number(columns, place, inputs));
        });
  }

  private static boolean isTruth(Program program, int place) {
    return program.node(place).op().result() == Kind.TRUTH;
  }

  private static int number(Map<Integer, Integer> numbers, int place, int first) {
    return numbers.computeIfAbsent(place, key -> first + numbers.size());
  }

  /** The arguments of {@link #rounds} and {@link #lanes}, from those of the whole program. */
  public double[] arguments(double[] given) {
    Interpreter interpreter = new Interpreter(run, given);
    double[] arguments = new double[run.results().size()];
    Arrays.setAll(arguments, interpreter::result);
    return arguments;
  }
}
