package org.clipogd.internal.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;
import org.clipogd.internal.compiler.Form;
import org.clipogd.internal.compiler.Lifting;
import org.clipogd.internal.compiler.Machine;
import org.clipogd.internal.compiler.Slots;
import org.clipogd.internal.design.Layout;
import org.clipogd.internal.design.Round;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * One program's emitted code, in each form that has been asked for. Parameters and the horizon are
 * arguments, so a whole sweep shares one. Thread-safe.
 */
final class Compilation {
  /** Enough for any one study's designs as a rule. What falls out unloads with its classes. */
  private static final int CACHED = 64;

  /** In order of their last use. */
  private static final Map<List<Object>, Compilation> CACHE = new LinkedHashMap<>(CACHED, 1, true);

  private final Lifting lifting;
  private final Slots slots;
  private final boolean hasQueues;
  private final Schedule schedule;
  private final Map<Form, Primer> forms = new ConcurrentHashMap<>();
  private final Map<Integer, List<Form>> formsByWidth = new ConcurrentHashMap<>();
  private final Map<Integer, Optional<Primer>> dearByWidth = new ConcurrentHashMap<>();
  private final DoubleAdder work = new DoubleAdder();

  private Compilation(Program program, Layout layout) {
    this.lifting = Lifting.of(program, Inputs.COUNT);
    this.slots = new Slots(layout.memory(), layout.slots());
    this.hasQueues = layout.queues() > 0;
    this.schedule = Schedule.of(lifting.rounds(), program.reads(Op.INPUT));
  }

  static Compilation of(Round round) {
    Program program = round.program();
    Layout layout = round.layout();
    synchronized (CACHE) {
      Compilation compilation =
          CACHE.computeIfAbsent(List.of(program, layout), key -> new Compilation(program, layout));
      if (CACHE.size() > CACHED) {
        CACHE.remove(CACHE.keySet().iterator().next());
      }
      return compilation;
    }
  }

  double[] arguments(double[] given) {
    return lifting.arguments(given);
  }

  /** The code that fills a chunk. */
  Schedule schedule() {
    return schedule;
  }

  /** That code with its dearest part on vectors, once those have lost their boxes. */
  Schedule scheduleOnVectors(int width, Runnable checkCancelled) {
    return dearByWidth
        .computeIfAbsent(
            width, key -> Schedule.dearOnVectors(lifting.rounds(), width).map(Primer::new))
        .filter(primer -> primer.prime(checkCancelled))
        .map(primer -> schedule.with(primer.machine()))
        .orElse(schedule);
  }

  Machine machine(Form form) {
    return primer(form).machine();
  }

  Primer primer(Form form) {
    return forms.computeIfAbsent(form, key -> new Primer(Machine.of(lifting.lanes(), slots, form)));
  }

  /**
   * The forms at a width, the fastest first. Only wide vectors have the registers to hold the
   * state, and a queue changes its column in every round.
   */
  List<Form> vectorForms(int width) {
    return formsByWidth.computeIfAbsent(width, this::rankForms);
  }

  private List<Form> rankForms(int width) {
    return Stream.of(Form.Shape.values())
        .map(shape -> new Form(width, shape))
        .filter(form -> (form.isWide() || form.shape() != Form.Shape.FUSED) && suits(form))
        .toList();
  }

  boolean suits(Form form) {
    return !(hasQueues && form.shape() == Form.Shape.FUSED)
        && Machine.suits(lifting.lanes(), slots, form);
  }

  /** A vector form that already runs at its full speed, if there is one. */
  Optional<Machine> readyVector() {
    return forms.values().stream().filter(Primer::isReady).map(Primer::machine).findAny();
  }

  /** Counts replication-rounds that are about to be played, and returns all so far. */
  double addWork(double more) {
    work.add(more);
    return work.sum();
  }
}
