package org.clipogd.internal.kernel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.clipogd.internal.compiler.Form;
import org.clipogd.internal.compiler.Lifting;
import org.clipogd.internal.compiler.Machine;
import org.clipogd.internal.compiler.Slots;
import org.clipogd.internal.design.Round;
import org.clipogd.internal.design.StateLayout;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.input.Recent;

/**
 * One program's emitted code, in each form that has been asked for. Parameters and the horizon are
 * arguments, so a whole sweep shares one. Thread-safe.
 */
final class Compilation {
  private static final Recent<List<Object>, Compilation> CACHE = new Recent<>();

  private final Lifting lifting;
  private final Slots slots;
  private final boolean divides;
  private final Schedule schedule;
  private final Map<Form, Primer> forms = new ConcurrentHashMap<>();
  private final Map<Form, Boolean> suitedForms = new ConcurrentHashMap<>();
  private final Map<Integer, Optional<Primer>> dearByWidth = new ConcurrentHashMap<>();
  private final Map<Form, Double> work = new ConcurrentHashMap<>();

  private Compilation(Program program, StateLayout layout) {
    this.lifting = Lifting.of(program, Inputs.COUNT);
    this.slots = new Slots(layout.memory(), layout.slots(), layout.queues());
    this.divides = lifting.lanes().count(Op.DIVIDE) > 0;
    this.schedule = Schedule.of(lifting.rounds(), program.reads(Op.INPUT));
  }

  static Compilation of(Round round) {
    Program program = round.program();
    StateLayout layout = round.layout();
    return CACHE.get(List.of(program, layout), key -> new Compilation(program, layout));
  }

  Program lanes() {
    return lifting.lanes();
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
   * The forms at a width, the fastest first. On many lanes a fused loop gains only with 32
   * registers, and with no division for its two vectors to wait on.
   */
  List<Form> vectorForms(int width, Load load) {
    return Stream.of(Form.Shape.values())
        .map(shape -> new Form(width, shape, load.room()))
        .filter(
            form ->
                form.shape() != Form.Shape.FUSED
                    || load.hasFewLanes()
                    || (form.isWide() && !divides))
        .filter(form -> suitedForms.computeIfAbsent(form, this::suits))
        .toList();
  }

  boolean suits(Form form) {
    return Machine.suits(lifting.lanes(), slots, form);
  }

  /** Whether a vector form already runs at its full speed. */
  boolean isReady(Form form) {
    Primer primer = forms.get(form);
    return primer != null && primer.isReady();
  }

  /** Counts replication-rounds that a form would play fastest, and returns all of those so far. */
  double addWork(Form form, double more) {
    return work.merge(form, more, Double::sum);
  }
}
