package org.clipogd.internal.kernel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.Hoisting;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.compiler.Slots;
import org.clipogd.internal.design.Round;
import org.clipogd.internal.design.StateLayout;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.input.LruCache;

/**
 * One program's emitted code, in each shape that has been asked for. Parameters and the horizon are
 * arguments, so a whole sweep shares one. Thread-safe.
 */
final class Compilation {
  private static final LruCache<List<Object>, Compilation> CACHE = new LruCache<>();

  private final Hoisting hoisting;
  private final Program lanes;
  private final Slots slots;
  private final boolean divides;
  private final Schedule schedule;
  private final Map<LoopShape, JitWarmup> shapes = new ConcurrentHashMap<>();
  private final Map<LoopShape, Boolean> suitedShapes = new ConcurrentHashMap<>();
  private final Map<Integer, Optional<JitWarmup>> dearByWidth = new ConcurrentHashMap<>();
  private final Map<LoopShape, Double> work = new ConcurrentHashMap<>();

  private Compilation(Hoisting hoisting, Program lanes, Slots slots, Schedule schedule) {
    this.hoisting = hoisting;
    this.lanes = lanes;
    this.slots = slots;
    this.divides = lanes.count(Op.DIVIDE) > 0;
    this.schedule = schedule;
  }

  static Compilation of(Round round) {
    Program program = round.program();
    StateLayout layout = round.layout();
    return CACHE.get(
        List.of(program, layout),
        key -> {
          Hoisting hoisting = Hoisting.of(program, Inputs.COUNT);
          return new Compilation(
              hoisting,
              hoisting.lanes(),
              new Slots(layout.memory(), layout.slots(), layout.queues()),
              Schedule.of(hoisting.rounds(), program.reads(Op.INPUT)));
        });
  }

  /**
   * Returns the code in which each lane has its own value of some arguments. They lie in new slots
   * after all others, so there must be no queues.
   */
  Compilation withLaneArguments(List<Integer> own) {
    if (own.isEmpty()) {
      return this;
    }
    Program.Rewrite toSlots =
        (graph, place, operands) -> {
          Node node = lanes.node(place);
          return node.op() == Op.ARGUMENT && own.contains(node.index())
              ? graph.state(slots.all() + own.indexOf(node.index()))
              : graph.copy(node, operands);
        };
    return CACHE.get(
        List.of(this, own),
        key ->
            new Compilation(
                hoisting,
                lanes.rewritten(toSlots),
                new Slots(slots.sums(), slots.all() + own.size(), 0),
                schedule));
  }

  Program lanes() {
    return lanes;
  }

  double[] arguments(double[] given) {
    return hoisting.arguments(given);
  }

  /** The code that fills a chunk. */
  Schedule schedule() {
    return schedule;
  }

  /** Returns the code with its dearest part on vectors, once C2 has removed their boxes. */
  Schedule scheduleOnVectors(int width, Runnable checkCancelled) {
    return dearByWidth
        .computeIfAbsent(
            width, key -> Schedule.dearOnVectors(hoisting.rounds(), width).map(JitWarmup::new))
        .filter(warmup -> warmup.prime(checkCancelled))
        .map(warmup -> schedule.with(warmup.compiled()))
        .orElse(schedule);
  }

  CompiledProgram compiled(LoopShape shape) {
    return warmup(shape).compiled();
  }

  JitWarmup warmup(LoopShape shape) {
    return shapes.computeIfAbsent(
        shape, key -> new JitWarmup(CompiledProgram.of(lanes, slots, shape)));
  }

  /**
   * The shapes at a width, the fastest first. On many lanes a fused loop gains only with 32
   * registers, and with no division for its two vectors to wait on.
   */
  List<LoopShape> vectorShapes(int width, JobSize size) {
    return Stream.of(LoopShape.Kind.values())
        .map(kind -> new LoopShape(width, kind, size.room()))
        .filter(
            shape ->
                shape.kind() != LoopShape.Kind.FUSED
                    || size.hasFewLanes()
                    || (shape.isWide() && !divides))
        .filter(shape -> suitedShapes.computeIfAbsent(shape, this::suits))
        .toList();
  }

  boolean suits(LoopShape shape) {
    return CompiledProgram.suits(lanes, slots, shape);
  }

  /** Whether a vector shape already runs at its full speed. */
  boolean isReady(LoopShape shape) {
    JitWarmup warmup = shapes.get(shape);
    return warmup != null && warmup.isReady();
  }

  /** Counts replication-rounds that a shape would play fastest, and returns all of those so far. */
  double addWork(LoopShape shape, double more) {
    return work.merge(shape, more, Double::sum);
  }
}
