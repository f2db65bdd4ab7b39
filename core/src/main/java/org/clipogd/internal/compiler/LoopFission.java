package org.clipogd.internal.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * Where a round's steps are cut into loops, by a rough model of a processor. A vector loop is held
 * back by three things at once: issuing its instructions, its divisions, and its steps' waits for
 * each other. The costs are in cycles for one turn, and were fitted on a Zen 5.
 */
final class LoopFission {

  /** What a loop costs by being one, where the most lanes share that. */
  private static final double VECTOR_LOOP = 3;

  private static final double SCALAR_LOOP = 2;

  /** The vector instructions that issue in a cycle. */
  private static final double ISSUED = 3;

  /** How many steps can wait for their operands at once. Those that wait keep later lanes out. */
  private static final double WINDOW = 120;

  /**
   * With 16 registers, a longer chain of steps that wait for each other runs slower than its
   * halves.
   */
  private static final int LONGEST_NARROW_CHAIN = 85;

  /** C2 vectorizes a scalar loop by itself if it is plain arithmetic, and no longer than this. */
  private static final int MOST_PLAIN_STEPS = 9;

  /** What such a loop saves on each step. */
  private static final double PLAIN_GAIN = 2;

  private LoopFission() {}

  /**
   * The ends of the loops that the model finds fastest.
   *
   * @param lastRead for each node, the last step that reads it
   */
  static List<Integer> of(
      Program program, List<Step> steps, int[] lastRead, Slots slots, LoopShape shape) {

    int most = InliningBudget.most(shape);
    double[] best = new double[steps.size() + 1];
    int[] ends = new int[steps.size()];
    for (int from = steps.size() - 1; from >= 0; from--) {
      best[from] = Double.POSITIVE_INFINITY;
      LoopModel loop = new LoopModel(program, slots, shape);
      for (int to = from + 1; to <= Math.min(steps.size(), from + most); to++) {
        loop.add(steps.get(to - 1), to - 1, lastRead);
        if (loop.fits() && loop.cycles() + best[to] <= best[from]) {
          best[from] = loop.cycles() + best[to];
          ends[from] = to;
        }
      }
    }
    List<Integer> cuts = new ArrayList<>();
    for (int from = 0; from < steps.size(); from = ends[from]) {
      cuts.add(ends[from]);
    }
    return cuts;
  }

  /** What a loop costs, as steps are added to it. */
  private static final class LoopModel {
    private final Program program;
    private final Slots slots;
    private final LoopShape shape;

    /** The cycle at which each value is at hand. */
    private final Map<Integer, Integer> ready = new HashMap<>();

    private final Set<Integer> parked = new HashSet<>();
    private final Set<Integer> compared = new HashSet<>();
    private final Set<Integer> cast = new HashSet<>();
    private int loads;
    private int shared;
    private int steps;
    private int stores;
    private int instructions;
    private int waiting;
    private int work;
    private int dividing;
    private int chain;
    private int halves;
    private int lookups;

    /** The calls up to the last cast, but for the broadcasts, which all come first. */
    private int toLastCast;

    private boolean isPlain = true;

    LoopModel(Program program, Slots slots, LoopShape shape) {
      this.slots = slots;
      this.program = program;
      this.shape = shape;
    }

    void add(Step step, int index, int[] lastRead) {
      Node node = program.node(step.place());
      boolean takesBits = !step.isStore() && node.op().operands().get(0) == Kind.BITS;
      int start = 0;
      int earlierCasts = casts();
      for (int read : step.reads()) {
        if (shape.isVector()
            && program.node(read).level() == Level.LANE
            && takesBits != isBits(read)) {
          cast.add(read);
        }
        if (ready.putIfAbsent(read, 0) == null) {
          loads += program.node(read).level() == Level.LANE ? 1 : 0;
          shared += program.node(read).level() == Level.LANE ? 0 : 1;
        }
        start = Math.max(start, ready.getOrDefault(read, 0));
        if (lastRead[read] == index) {
          parked.remove(read);
        }
      }
      steps++;
      halves += !step.isStore() && node.op() == Op.MULTIPLY_HALVES ? 1 : 0;
      if (casts() > earlierCasts) {
        toLastCast = calls() - shared - parked.size();
      }
      isPlain &= !touchesQueue(step);
      if (step.isStore()) {
        stores++;
        waiting += start;
      } else {
        compute(step.place(), start);
      }
    }

    private void compute(int place, int start) {
      Node node = program.node(place);
      Op op = node.op();
      if (op == Op.SELECT) {
        compared.add(node.operand(0));
      }
      ready.put(place, start + latency(op));
      chain = Math.max(chain, start + latency(op));
      parked.add(place);
      instructions += instructions(op);
      waiting += instructions(op) * start;
      lookups += op == Op.LOOKUP ? 1 : 0;
      work += op == Op.DIVIDE || op == Op.SQRT ? 5 : 1;
      dividing += op == Op.DIVIDE ? 5 : op == Op.SQRT ? 9 : 0;
      isPlain &= isPlain(op);
    }

    /** C2 cannot tell that a queue, at its varying offset, overlaps no other column. */
    private boolean touchesQueue(Step step) {
      return slots.isQueue(step.slot())
          || step.reads().stream()
              .map(program::node)
              .anyMatch(node -> node.op() == Op.STATE && slots.isQueue(node.index()));
    }

    /** Whether a value is at hand as bits. One that was loaded is a double. */
    private boolean isBits(int place) {
      return ready.getOrDefault(place, 0) > 0 && program.node(place).op().result() == Kind.BITS;
    }

    boolean fits() {
      if (!shape.isVector()) {
        return calls() <= InliningBudget.most(shape);
      }
      if (lookups > 0) {
        // The loop will be scalar, so nothing else belongs in it.
        return lookups + stores == steps;
      }
      // Bits are cast as they are parked, which comes last.
      int parkedBits =
          (int) parked.stream().filter(this::isBits).filter(place -> !cast.contains(place)).count();
      int beforeCast =
          parkedBits > 0
              ? calls() + InliningBudget.CALLS_IN_CAST * parkedBits
              : toLastCast + shared;
      return calls() <= InliningBudget.most(shape)
          && beforeCast <= InliningBudget.MOST_BEFORE_CAST
          && (shape.isWide() || chain <= LONGEST_NARROW_CHAIN);
    }

    /** A product of halves casts to ints and back. */
    private int casts() {
      return cast.size() + 2 * halves;
    }

    private int calls() {
      return steps
          + loads
          + shared
          + parked.size()
          + compared.size()
          + InliningBudget.CALLS_IN_CAST * casts();
    }

    double cycles() {
      double traffic = loads / 2.0 + parked.size();
      double waits = waiting / WINDOW;
      if (shape.isVector()) {
        double issuing = instructions / ISSUED + (traffic + stores) / 2;
        double start =
            VECTOR_LOOP * (shape.hasState() ? (double) LoopShape.MOST_LANES / shape.lanes() : 1);
        return start + Math.sqrt(issuing * issuing + dividing * dividing + waits * waits);
      }
      return isPlain && steps <= MOST_PLAIN_STEPS
          ? SCALAR_LOOP + traffic / 4 - PLAIN_GAIN * work
          : SCALAR_LOOP + traffic + waits;
    }

    /** A selection has its comparison, and Java's min and max their care for NaN and −0. */
    private static int instructions(Op op) {
      return op == Op.MIN || op == Op.MAX || op == Op.POSITIVE_MAX ? 5 : op == Op.SELECT ? 2 : 1;
    }

    private static int latency(Op op) {
      return switch (op) {
        case EXP, LOG, POW -> 60;
        case SQRT -> 20;
        case DIVIDE, MIN, MAX, POSITIVE_MAX -> 13;
        case SELECT, LONG_MULTIPLY -> 6;
        default -> op.result() == Kind.BITS ? 2 : 3;
      };
    }

    private static boolean isPlain(Op op) {
      return switch (op) {
        case COPY,
            ADD,
            SUBTRACT,
            MULTIPLY,
            DIVIDE,
            FMA,
            NEGATE,
            ABS,
            SQRT,
            MIN,
            MAX,
            POSITIVE_MAX,
            CLIP ->
            true;
        default -> false;
      };
    }
  }
}
