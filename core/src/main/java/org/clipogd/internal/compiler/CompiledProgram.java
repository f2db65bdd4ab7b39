package org.clipogd.internal.compiler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.input.LruCache;
import org.clipogd.internal.math.Division;
import org.jspecify.annotations.Nullable;

/** A program as emitted loops of one shape. Immutable. */
public final class CompiledProgram {
  private static final LruCache<Program, CompiledProgram> SCALAR = new LruCache<>();

  private final LoopShape shape;
  private final Slots slots;
  private final LoopPlan staging;
  private final Map<Stage, Loop> loops = new LinkedHashMap<>();

  /** This is null unless vectors pass through the state in every round. */
  private final @Nullable Aligner aligner;

  /** The columns that the loops use. */
  private final int columns;

  // The staging's parts, as arrays.
  private final Loop[] uniforms;
  private final int[] conditions;
  private final Loop[][] variants;
  private final Loop[] sums;

  private CompiledProgram(LoopShape shape, Slots slots, LoopPlan staging) {
    this.shape = shape;
    this.slots = slots;
    this.staging = staging;
    uniforms = emit(staging.uniforms());
    conditions = staging.conditions().stream().mapToInt(Integer::intValue).toArray();
    variants = staging.variants().stream().map(this::emit).toArray(Loop[][]::new);
    sums = emit(staging.sums());
    columns =
        Math.max(
            sums.length > 0 ? slots.chance() + Frame.BLOCK : slots.all(), most(Program::slots));
    aligner =
        shape.isVector() && shape.hasState() && shape.kind() == LoopShape.Kind.STAGED
            ? Aligner.of(shape.width())
            : null;
  }

  private Loop[] emit(List<Stage> stages) {
    return stages.stream()
        .map(stage -> loops.computeIfAbsent(stage, this::emit))
        .toArray(Loop[]::new);
  }

  private Loop emit(Stage stage) {
    return Emitter.emit(
        stage, slots, stage.looksUp() ? new LoopShape(1, shape.kind(), shape.lanes()) : shape);
  }

  /** Emits a program that {@link Hoisting} gave, in a shape that {@link #suits} it. */
  public static CompiledProgram of(Program program, Slots slots, LoopShape shape) {
    return new CompiledProgram(shape, slots, LoopPlan.of(program, slots, shape).orElseThrow());
  }

  /**
   * Emits a program that has no state. Its slots are columns of the caller's, and it has no inputs.
   */
  public static CompiledProgram stateless(Program program, int width) {
    Function<Program, CompiledProgram> emit =
        own -> of(own, Slots.of(own.slots()), new LoopShape(width, LoopShape.Kind.STAGED, 0));
    return width == 1 ? SCALAR.get(program, emit) : emit.apply(program);
  }

  /** Whether a program can take a shape. */
  public static boolean suits(Program program, Slots slots, LoopShape shape) {
    return shape.kind() == LoopShape.Kind.STAGED || LoopPlan.of(program, slots, shape).isPresent();
  }

  public LoopShape shape() {
    return shape;
  }

  /** How many slots it needs, those between its loops included. */
  public int slots() {
    return columns;
  }

  /** Whether its uniforms have a loop of their own, which other frames can share. */
  public boolean drawsApart() {
    return uniforms.length > 0;
  }

  /** A state of zeros for this many lanes, whose queues hold back this many rounds. */
  public Frame newFrame(int lanes, int delay, double[] arguments) {
    int ofQueues =
        delay == 0
            ? 0
            : Division.ceiling(Math.multiplyExact(slots.queues() * delay, lanes), shape.lanes());
    Columns state = new Columns(columns + ofQueues, shape.lanes());
    return new Frame(
        state, drawsApart() ? new Columns(Frame.BLOCK, shape.lanes()) : state, lanes, arguments);
  }

  /** Makes a frame for a loop shape that has no state. It serves every such program. */
  public static Frame newStateless(double[] arguments) {
    return new Frame(Columns.NONE, Columns.NONE, 0, arguments);
  }

  /** Runs once over the first lanes of some columns, in a loop shape that has no state. */
  public void run(Frame frame, double[][] bySlot, int lanes) {
    frame.lanes = Division.roundedUp(lanes, shape.width());
    run(frame, bySlot, 0, 0, 0, 1);
  }

  /**
   * Where a queue's lanes start in the state, in the rounds that are {@code turn} modulo the delay.
   * They follow the columns, with no room to spare, since a delay may be long.
   */
  public int queueStart(Frame frame, int queue, int turn) {
    return frame.state.start(columns) + (turn * slots.queues() + queue) * frame.lanes;
  }

  /** Empties the queues of a frame. */
  public void clearQueues(Frame frame) {
    frame.state.clearFrom(columns);
  }

  /** A frame of zeros on which each of its loops can be tried through this many rounds. */
  public Frame newScratch(int lanes, int rounds) {
    Frame frame =
        newFrame(lanes, 0, new double[1 + most(program -> program.reads(Op.ARGUMENT).length())]);
    frame.inputs =
        new double[shape.hasState() ? most(program -> program.reads(Op.INPUT).length()) : columns]
            [Math.max(lanes, rounds)];
    return frame;
  }

  private int most(ToIntFunction<Program> count) {
    return loops.keySet().stream().map(Stage::program).mapToInt(count).max().orElse(0);
  }

  /** Every loop that needs no table, once. */
  public List<Loop> loops() {
    return Stream.concat(
            loops.entrySet().stream()
                .filter(each -> !each.getKey().looksUp())
                .map(Map.Entry::getValue),
            Stream.ofNullable(aligner).map(each -> each.loop))
        .toList();
  }

  /**
   * Moves a frame's columns to where no vector straddles two cache lines. It takes microseconds.
   */
  public void align(Frame frame) {
    if (aligner != null) {
      aligner.align(frame.state);
      if (drawsApart() && !frame.follows) {
        aligner.align(frame.drawn);
      }
    }
  }

  /**
   * Plays the rounds at indexes [from, to).
   *
   * @param inputs by input, then round
   * @param first the number of the round at index 0
   * @param delay how many rounds the queues hold back, if there are any
   */
  public void run(Frame frame, double[][] inputs, long first, int delay, int from, int to) {
    frame.inputs = inputs;
    int round = from;
    while (round < to) {
      int start = round;
      int end = drawsApart() ? Math.min(to, (round | (Frame.BLOCK - 1)) + 1) : to;
      if (!frame.follows) {
        run(uniforms, frame, round, end);
      }
      while (round < end) {
        int variant = variant(inputs, round);
        int next = round + 1;
        if (slots.queues() > 0) {
          frame.toQueues = queueStart(frame, 0, (int) ((first + round) % delay));
        } else if (variants[variant].length <= 1) {
          while (next < end && variant(inputs, next) == variant) {
            next++;
          }
        }
        run(variants[variant], frame, round, next);
        round = next;
      }
      run(sums, frame, start, end);
    }
  }

  private static void run(Loop[] loops, Frame frame, int from, int to) {
    for (Loop loop : loops) {
      loop.run(frame, from, to);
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
    return staging.toString();
  }
}
