package org.clipogd.internal.compiler;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.jspecify.annotations.Nullable;

/** A program as emitted loops of one form. Immutable. */
public final class Machine {
  /** The rounds that each part of a plan plays before the next part begins. */
  public static final int BLOCK = History.BLOCK;

  private final Form form;
  private final Plan plan;
  private final Map<Stage, Loop> loops;
  private final int slots;
  private final Machine withoutDraw;

  // The plan's parts, as arrays.
  private final Loop[] before;
  private final int[] conditions;
  private final Loop[][] variants;
  private final Loop[] after;

  private Machine(Form form, Plan plan, Map<Stage, Loop> emitted) {
    this.form = form;
    this.plan = plan;
    loops = new LinkedHashMap<>(emitted);
    before = emit(plan.before());
    conditions = plan.conditions().stream().mapToInt(Integer::intValue).toArray();
    variants = plan.variants().stream().map(this::emit).toArray(Loop[][]::new);
    after = emit(plan.after());
    slots = Math.max(plan.history().to(), most(Program::slots));
    withoutDraw = before.length == 0 ? this : new Machine(form, plan.withoutDraw(), loops);
  }

  private Loop[] emit(List<Stage> stages) {
    return stages.stream()
        .map(
            stage -> loops.computeIfAbsent(stage, key -> Emitter.emit(stage, plan.history(), form)))
        .toArray(Loop[]::new);
  }

  /** Emits a program that {@link Lifting} gave, in a form that {@link #suits} it. */
  public static Machine of(Program program, Slots slots, Form form) {
    return new Machine(form, Plan.of(program, slots, form).orElseThrow(), Map.of());
  }

  /** Whether a program can take a form. */
  public static boolean suits(Program program, Slots slots, Form form) {
    return Plan.of(program, slots, form).isPresent();
  }

  /** Its shape. */
  public Form form() {
    return form;
  }

  /** How many slots it needs, those between its loops included. */
  public int slots() {
    return slots;
  }

  /** The slot in which the draw leaves a block's uniforms, if the draw has a loop of its own. */
  public OptionalInt drawnSlot() {
    return before.length == 0 ? OptionalInt.empty() : OptionalInt.of(plan.history().from());
  }

  /** This machine for a state whose {@link #drawnSlot} another one fills. */
  public Machine withoutDraw() {
    return withoutDraw;
  }

  /** A state of zeros for so many lanes, by slot. */
  public double[][] newState(int lanes) {
    double[][] state = new double[slots][];
    Arrays.setAll(
        state, slot -> new double[plan.history().holds(slot) ? History.BLOCK * lanes : lanes]);
    return state;
  }

  /** How many inputs its loops read. */
  public int inputs() {
    return most(program -> program.reads(Op.INPUT).length());
  }

  /** How many arguments they read. */
  public int arguments() {
    return most(program -> program.reads(Op.ARGUMENT).length());
  }

  private int most(ToIntFunction<Program> count) {
    return loops.keySet().stream().map(Stage::program).mapToInt(count).max().orElse(0);
  }

  /** Every loop, once. */
  public List<Loop> loops() {
    return List.copyOf(loops.values());
  }

  /**
   * Plays the rounds at indexes [from, to). The other parameters are those of {@link Loop#run}.
   *
   * @param beforeRound may change the columns of slots that are no sums, unless the shape is fused
   */
  public void run(
      double[][] state,
      int lanes,
      double[] arguments,
      double[][] inputs,
      int from,
      int to,
      @Nullable IntConsumer beforeRound) {
    int start = from;
    while (start < to) {
      int end = plan.history().endOfBlock(start, to);
      run(before, state, lanes, arguments, inputs, start, end);
      int round = start;
      while (round < end) {
        int variant = variant(inputs, round);
        int next = round + 1;
        if (beforeRound != null) {
          beforeRound.accept(round);
        } else if (variants[variant].length <= 1) {
          // A lone loop waits for no other, so one call serves many rounds.
          while (next < end && variant(inputs, next) == variant) {
            next++;
          }
        }
        run(variants[variant], state, lanes, arguments, inputs, round, next);
        round = next;
      }
      run(after, state, lanes, arguments, inputs, start, end);
      start = end;
    }
  }

  private static void run(
      Loop[] loops,
      double[][] state,
      int lanes,
      double[] arguments,
      double[][] inputs,
      int from,
      int to) {
    for (Loop loop : loops) {
      loop.run(state, lanes, arguments, inputs, from, to);
    }
  }

  private int variant(double[][] inputs, int round) {
    int variant = 0;
    for (int i = 0; i < conditions.length; i++) {
      variant |= inputs[conditions[i]][round] == 0 ? 1 << i : 0;
    }
    return variant;
  }

  /** The steps of each loop. */
  @Override
  public String toString() {
    return plan.toString();
  }
}
