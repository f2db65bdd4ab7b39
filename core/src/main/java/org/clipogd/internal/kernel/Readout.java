package org.clipogd.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.compiler.Columns;
import org.clipogd.internal.compiler.Frame;
import org.clipogd.internal.compiler.Machine;
import org.clipogd.internal.design.Round;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;

/**
 * The code that works out a rule's reports in every lane of a tile. Its columns are the reports,
 * and then a copy of each value that they read. Immutable.
 */
final class Readout {
  private final int reports;
  private final List<Node> read = new ArrayList<>();
  private final double[] arguments;
  private final Machine machine;

  /** For the {@link Round#reports} of a rule that has these arguments. */
  Readout(Program program, double[] arguments) {
    this.arguments = arguments;
    reports = program.results().size();
    Graph graph = new Graph();
    List<Value> values =
        program.replay(
            graph,
            (own, place, operands) -> {
              Node node = program.node(place);
              if (!node.op().isLeaf() || node.op() == Op.CONSTANT) {
                return own.copy(node, operands);
              }
              read.add(node);
              return own.state(reports + read.size() - 1);
            });
    Map<Integer, Value> columns = new HashMap<>();
    program.results().forEach(place -> columns.put(columns.size(), values.get(place)));
    machine = Machine.stateless(graph.program(columns, List.of()), 1);
  }

  /** The room in which one tile is read. Not thread-safe. */
  final class Sheet {
    private final Frame frame = Machine.newStateless(arguments);
    private final int lanes;
    private final double[][] columns;
    private final List<double[]> results;

    Sheet(int lanes) {
      this.lanes = lanes;
      columns = new double[Math.max(machine.slots(), reports + read.size())][lanes];
      results = List.of(columns).subList(0, reports);
    }

    /** The reports of a state that has just played the round at an index of a chunk. */
    List<double[]> read(Columns state, Chunk chunk, int index) {
      for (int i = 0; i < read.size(); i++) {
        Node leaf = read.get(i);
        double[] column = columns[reports + i];
        switch (leaf.op()) {
          case STATE -> state.copy(leaf.index(), column);
          case INPUT -> Arrays.fill(column, chunk.input(leaf.index(), index));
          default -> Arrays.fill(column, arguments[leaf.index()]);
        }
      }
      machine.run(frame, columns, lanes);
      return results;
    }
  }
}
