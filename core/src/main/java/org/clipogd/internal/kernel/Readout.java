package org.clipogd.internal.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.Frame;
import org.clipogd.internal.graph.ColumnInterpreter;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.Division;
import org.jspecify.annotations.Nullable;

/**
 * The code that works out a program's results in every lane of a tile, from the state that the tile
 * has reached. What all lanes share is interpreted once. Immutable.
 *
 * <p>Its columns are the results, and then a copy of each slot and shared value that the lanes
 * read.
 */
public final class Readout {
  private final int results;

  /** The program whose results are the values that all lanes share. */
  private final Program shared;

  private final int[] sharedColumns;
  private final int[] slots;
  private final int[] slotColumns;

  // The part that runs on the lanes, in both its shapes.
  private final ColumnInterpreter interpreted;
  final LazyVectorCode code;

  /** The readout of a program that updates nothing. */
  public Readout(Program program) {
    results = program.results().size();
    // The column of each node that is copied in, by its place. Those that lanes never read have
    // none.
    Map<Integer, Integer> copied = new LinkedHashMap<>();
    BitSet isNeeded = readByLanes(program);
    Graph graph = new Graph();
    List<Value> values =
        program.replay(
            graph,
            (own, place, operands) -> {
              Node node = program.node(place);
              if (!isCopied(node)) {
                return own.copy(node, operands);
              }
              return own.state(
                  isNeeded.get(place)
                      ? copied.computeIfAbsent(place, key -> results + copied.size())
                      : 0);
            });
    Map<Integer, Value> updates = new HashMap<>();
    program.results().forEach(place -> updates.put(updates.size(), values.get(place)));
    Program lanes = graph.program(updates, List.of());
    interpreted = new ColumnInterpreter(lanes);
    code = LazyVectorCode.of(lanes);

    Map<Boolean, List<Integer>> byIsSlot =
        copied.keySet().stream()
            .collect(Collectors.partitioningBy(place -> program.node(place).op() == Op.STATE));
    List<Integer> ofSlots = Objects.requireNonNull(byIsSlot.get(true));
    List<Integer> ofShared = Objects.requireNonNull(byIsSlot.get(false));
    slots = ofSlots.stream().mapToInt(place -> program.node(place).index()).toArray();
    slotColumns = ofSlots.stream().mapToInt(copied::get).toArray();
    sharedColumns = ofShared.stream().mapToInt(copied::get).toArray();
    shared = new Program(program.nodes(), new TreeMap<>(), ofShared).updating(place -> false);
  }

  /** A comparison cannot wait in a column, so the lanes make even a shared one anew. */
  private static boolean isCopied(Node node) {
    boolean isShared = node.level() == Level.RUN || node.level() == Level.ROUND;
    return node.op() == Op.STATE || (isShared && node.op().result() != Kind.TRUTH);
  }

  /** The places of the nodes that the lanes compute or read. */
  private static BitSet readByLanes(Program program) {
    BitSet read = new BitSet();
    program.results().forEach(read::set);
    for (int place = program.size() - 1; place >= 0; place--) {
      if (read.get(place) && !isCopied(program.node(place))) {
        program.node(place).operands().forEach(read::set);
      }
    }
    return read;
  }

  /** The room in which tiles are read, one after another. Not thread-safe. */
  public final class Sheet {
    private final @Nullable CompiledProgram vectors;
    private final Frame frame = CompiledProgram.newStateless(new double[0]);
    private final Interpreter interpreter;
    private final int[] read = shared.reads(Op.INPUT).stream().toArray();
    private final double[] inputs = new double[shared.reads(Op.INPUT).length()];
    private final double[][] columns;
    private final List<double[]> resultColumns;
    private boolean hasSharedValues;

    /**
     * Serves tiles of up to {@code lanes} replications. Without vector code it interprets the
     * program.
     */
    Sheet(@Nullable CompiledProgram vectors, double[] arguments, int lanes) {
      this.vectors = vectors;
      interpreter = new Interpreter(shared, arguments);
      columns =
          vectors == null
              ? interpreted.newColumns(lanes)
              : new double[vectors.slots()][Division.roundedUp(lanes, vectors.shape().width())];
      resultColumns = List.of(columns).subList(0, results);
    }

    /**
     * Returns each result in each of a tile's lanes. The arrays are used again, and may be longer.
     */
    public List<double[]> read(Tile tile, IntToDoubleFunction input) {
      share(input);
      for (int i = 0; i < slots.length; i++) {
        tile.copy(slots[i], columns[slotColumns[i]]);
      }
      if (vectors == null) {
        interpreted.run(columns, tile.count());
      } else {
        vectors.run(frame, columns, tile.count());
      }
      return resultColumns;
    }

    /** Fills the shared values' columns, unless the last tile had the same inputs. */
    private void share(IntToDoubleFunction input) {
      for (int index : read) {
        double value = input.applyAsDouble(index);
        hasSharedValues &= Double.compare(value, inputs[index]) == 0;
        inputs[index] = value;
      }
      if (!hasSharedValues) {
        interpreter.evaluate(inputs, inputs);
        for (int i = 0; i < sharedColumns.length; i++) {
          Arrays.fill(columns[sharedColumns[i]], interpreter.result(i));
        }
        hasSharedValues = true;
      }
    }
  }
}
