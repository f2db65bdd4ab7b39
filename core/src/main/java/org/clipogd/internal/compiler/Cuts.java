package org.clipogd.internal.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * Where a round's steps are cut into loops, by a rough model of a processor. A vector loop takes as
 * long as the worst of three: issuing its steps, its divisions, and its steps' waits for each
 * other. The costs are in cycles for one turn, and were fitted on a Zen 3.
 */
final class Cuts {
  /** No longer loop is considered. */
  private static final int MOST_STEPS = 44;

  /**
   * JDK 17 stops inlining at about 100 calls of the Vector API. This counts steps, loads, stores
   * and broadcasts, and leaves room for comparisons and casts.
   */
  private static final int MOST_CALLS = 68;

  /** What a loop costs by being one. */
  private static final double VECTOR_LOOP = 3;

  private static final double SCALAR_LOOP = 2;

  /** How many steps can wait for their operands at once. Those that wait keep later lanes out. */
  private static final double WINDOW = 60;

  /** C2 vectorizes a scalar loop by itself if it is plain arithmetic, and no longer than this. */
  private static final int MOST_PLAIN_STEPS = 9;

  /** What such a loop saves on each step. */
  private static final double PLAIN_GAIN = 2;

  private Cuts() {}

  /**
   * The ends of the loops that the model finds fastest.
   *
   * @param lastRead for each node, the last step that reads it
   */
  static List<Integer> of(Program program, List<Step> steps, int[] lastRead, Form form) {
    double[] best = new double[steps.size() + 1];
    int[] ends = new int[steps.size()];
    for (int from = steps.size() - 1; from >= 0; from--) {
      best[from] = Double.POSITIVE_INFINITY;
      Estimate loop = new Estimate(program, form);
      for (int to = from + 1; to <= Math.min(steps.size(), from + MOST_STEPS); to++) {
        loop.add(steps.get(to - 1), to - 1, lastRead);
        if (loop.cycles() + best[to] <= best[from]) {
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
  private static final class Estimate {
    private final Program program;
    private final Form form;

    /** The cycle at which each value is at hand. */
    private final Map<Integer, Integer> ready = new HashMap<>();

    private final Set<Integer> parked = new HashSet<>();
    private int loads;
    private int shared;
    private int steps;
    private int waiting;
    private int work;
    private int dividing;

    private boolean isPlain = true;

    Estimate(Program program, Form form) {
      this.program = program;
      this.form = form;
    }

    void add(Step step, int index, int[] lastRead) {
      int start = 0;
      for (int read : step.reads()) {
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
      waiting += start;
      if (!step.isStore()) {
        Op op = program.node(step.place()).op();
        ready.put(step.place(), start + latency(op));
        parked.add(step.place());
        work += op == Op.DIVIDE || op == Op.SQRT ? 5 : 1;
        dividing += op == Op.DIVIDE ? 5 : op == Op.SQRT ? 9 : 0;

        isPlain &= isPlain(op);
      }
    }

    double cycles() {
      if (steps + loads + shared + parked.size() > MOST_CALLS) {
        return Double.POSITIVE_INFINITY;
      }
      double traffic = loads / 2.0 + parked.size();

      if (form.isVector()) {
        return VECTOR_LOOP + Math.max(steps / 2.0 + traffic, Math.max(dividing, waiting / WINDOW));
      }
      return isPlain && steps <= MOST_PLAIN_STEPS
          ? SCALAR_LOOP + traffic / 4 - PLAIN_GAIN * work
          : SCALAR_LOOP + traffic + waiting / WINDOW;
    }

    private static int latency(Op op) {
      return switch (op) {
        case EXP, LOG, POW -> 60;
        case SQRT -> 20;
        case DIVIDE, LONG_MULTIPLY -> 13;
        default -> op.result() == Kind.BITS ? 1 : 4;
      };
    }

    private static boolean isPlain(Op op) {
      return switch (op) {
        case COPY, ADD, SUBTRACT, MULTIPLY, DIVIDE, FMA, NEGATE, ABS, SQRT, MIN, MAX, CLIP -> true;
        default -> false;
      };
    }
  }
}
