package org.clipogd.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.clipogd.internal.estimator.AccumulatorLayout;
import org.clipogd.internal.estimator.Accumulators;
import org.clipogd.internal.estimator.AssignedRound;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.estimator.LaneInputs;
import org.clipogd.internal.estimator.Sum;
import org.clipogd.internal.formula.BoundMeasure;
import org.clipogd.internal.formula.Names;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Uniforms;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.FreshUnits;
import org.clipogd.internal.population.LaneMomentSums;
import org.clipogd.internal.population.LaneUnit;
import org.jspecify.annotations.Nullable;

/** One round of one replication, as a {@link Statement} and an estimator build it. */
public final class Round {

  private final Graph graph = Graph.unlifted();
  private final List<Variable> slots = new ArrayList<>();
  private final List<Value> firstValues = new ArrayList<>();
  private final Map<Value, Value> delayed = new HashMap<>();
  private final List<Value> probabilities = new ArrayList<>();
  private final BitSet outputs = new BitSet();

  private final AccumulatorLayout accumulatorLayout;
  private final ProbabilityRange range;
  private final Bindings bindings;
  private final int sumSlots;
  private final Accumulators accumulators;
  private final Value uniform;
  private final Variable culprit;
  private final Value oracleProbability;
  private final List<Value> reports = new ArrayList<>();

  /** The measures' arguments come before the statement's. */
  private int firstArgument;

  private final int observerMemory;

  /** This is null unless the replication draws its own units. */
  private final @Nullable LaneMomentSums momentSums;

  private final @Nullable ReplaySlots logged;
  private List<Value> atFlip = List.of();
  private @Nullable Observation seen;
  private boolean clips;

  /** What a design learns from a round. */
  record Observation(AssignedRound flip, Value residual) {
    /** Returns the round's values under the names that formulas use. */
    Map<String, Value> names() {
      Map<String, Value> names = new LinkedHashMap<>();
      names.put(Names.ARM, flip.z());
      names.put(Names.OUTCOME, flip.y());
      names.put(Names.RESIDUAL, residual);
      return names;
    }
  }

  /** Where a round's coin comes from. */
  private enum Mode {
    SIMULATED,
    LIVE,
    LOGGED,
    LOGGED_WITH_DELAY
  }

  private Round(
      Statement statement, AccumulatorLayout accumulatorLayout, ProbabilityRange range, Mode mode) {
    this(statement, accumulatorLayout, range, mode, new double[0], null);
  }

  private Round(
      Statement statement,
      AccumulatorLayout accumulatorLayout,
      ProbabilityRange range,
      Mode mode,
      double[] arguments,
      @Nullable FreshUnits fresh) {
    this.accumulatorLayout = accumulatorLayout;
    this.range = range;
    bindings = new Bindings(graph, arguments);
    List<Variable> sums = zeros(accumulatorLayout.sums());
    zeros(fresh == null ? 0 : LaneMomentSums.sums(fresh.features()));
    sumSlots = slots.size();
    Value stream = state(constant(0)).get();
    culprit = state(constant(0));
    Value unitStream = state(constant(0)).get();
    oracleProbability = state(constant(0.5)).get();
    accumulators = new Accumulators(sums, states(accumulatorLayout.estimator().firstMemory()));
    uniform = mode == Mode.SIMULATED ? Uniforms.of(stream, t()) : stream;
    int before = slots.size();
    momentSums = fresh == null ? null : drawUnit(fresh, unitStream);
    List<MeasureBuilder> measures = new ArrayList<>();
    for (BoundMeasure measure : accumulatorLayout.measures()) {
      measures.add(new MeasureBuilder(measure, this, firstArgument));
      firstArgument += measure.numbers().size();
    }
    observerMemory = slots.size() - before;
    logged =
        mode == Mode.SIMULATED || mode == Mode.LIVE
            ? null
            : new ReplaySlots(this, mode == Mode.LOGGED_WITH_DELAY);
    statement.state(this);
    measures.forEach(measure -> measure.observe(Objects.requireNonNull(seen)));
    if (logged != null) {
      logged.forget(this, slots, atFlip);
    }
  }

  /** Makes the lane's own unit, counts it, and has it stand for the round's inputs. */
  private LaneMomentSums drawUnit(FreshUnits fresh, Value seed) {
    LaneUnit unit = fresh.draw(seed, t(), bindings);
    LaneMomentSums own =
        new LaneMomentSums(fresh.features(), unit, accumulatorLayout.sums(), slots.size());
    zeros(LaneMomentSums.memory(fresh.features()));
    outputs.set(own.normSlot());
    LaneInputs.define(
        unit, own.enter(unit, t(), slots), accumulatorLayout, bindings, () -> state(constant(0)));
    return own;
  }

  /** A round of a simulation, which draws its own uniform, and its own unit if those are fresh. */
  public static Round simulated(Rule rule, @Nullable FreshUnits fresh) {
    return new Round(
        rule.statement(),
        rule.accumulatorLayout(),
        rule.traits().range(),
        Mode.SIMULATED,
        rule.arguments(),
        fresh);
  }

  /** Builds a simulated round on units that all replications share. */
  public static Round simulated(Rule rule) {
    return simulated(rule, null);
  }

  /** A simulated round's arguments, of which its rule's come first, and its tables. */
  public Bindings bindings() {
    return bindings;
  }

  /** The sums over its own units, if they are fresh. */
  public @Nullable LaneMomentSums momentSums() {
    return momentSums;
  }

  /** A round that is told its uniform, and one outcome for both arms. */
  static Round live(Statement statement, AccumulatorLayout accumulatorLayout) {
    return new Round(statement, accumulatorLayout, ProbabilityRange.UNKNOWN, Mode.LIVE);
  }

  /** A live round that is told its probability too, and may lack its outcome. */
  static Round logged(Rule rule) {
    return new Round(
        rule.statement(),
        rule.accumulatorLayout(),
        ProbabilityRange.UNKNOWN,
        rule.delay() > 0 ? Mode.LOGGED_WITH_DELAY : Mode.LOGGED);
  }

  /** The probability with which the unit is assigned, where the design asks for this one. */
  private Value played(Value own) {
    return logged == null ? own : logged.probability().get();
  }

  /**
   * The earlier rounds that have not been learned from, once the first {@code delay} are past.
   * Pending rows add to them.
   */
  Value unlearned(Value delay) {
    return logged == null ? delay : delay.plus(logged.unlearned().get());
  }

  /** The round's number, from 1. */
  Value t() {
    return input(Inputs.T);
  }

  /** What the engine has set for a {@link LaneOracle}. */
  Value oracleProbability() {
    return oracleProbability;
  }

  /** Returns one of the {@link Inputs}. */
  Value input(int place) {
    return graph.input(place);
  }

  /** The round's number and the unit's features, under the names that formulas have. */
  Map<String, Value> shared() {
    Map<String, Value> names = new LinkedHashMap<>(Map.of(Names.ROUND, t()));
    for (int index = 0; index < Limits.FEATURES; index++) {
      names.put(Names.covariate(index), input(Inputs.covariate(index)));
      names.put(Names.group(index), input(Inputs.group(index)));
    }
    return names;
  }

  /** What is known of the unit. */
  Features features() {
    return accumulatorLayout.features();
  }

  Value constant(double number) {
    return graph.constant(number);
  }

  /** Returns one of the statement's own arguments. */
  Value argument(int index) {
    return graph.argument(firstArgument + index);
  }

  /** A new slot of memory. Checkpoints keep the slots in the order in which they are made. */
  Variable state(Value first) {
    Variable variable = new Variable(graph.state(slots.size()));
    slots.add(variable);
    firstValues.add(first);
    return variable;
  }

  private List<Variable> zeros(int count) {
    return states(Collections.nCopies(count, 0.0));
  }

  private List<Variable> states(List<Double> firsts) {
    List<Variable> made = new ArrayList<>();
    firsts.forEach(first -> made.add(state(constant(first))));
    return made;
  }

  /**
   * What a value was as many rounds ago as the rule's delay, which is not 0. Memory comes first.
   */
  Value delayed(Value value) {
    return delayed.computeIfAbsent(
        value,
        key -> {
          Variable queue = state(constant(0));
          Value old = queue.get();
          queue.set(value);
          return old;
        });
  }

  /** max(low, min(x, high)). */
  Value clip(Value x, Value low, Value high) {
    clips = true;
    return low.apply(range == ProbabilityRange.INTERIOR ? Op.CONFINE : Op.CLIP, x, high);
  }

  /** max(x, low). */
  Value max(Value x, Value low) {
    boolean isPositive = low.level() == Level.CONSTANT && low.number() > 0;
    return x.apply(
        isPositive && range == ProbabilityRange.INTERIOR ? Op.POSITIVE_MAX : Op.MAX, low);
  }

  /** Flips the coin, and enters the round in the sums. */
  Observation flip(Value p) {
    return flip(p, p);
  }

  /** Flips the coin of a round that is weighted by {@code p} but treated with another chance. */
  Observation flip(Value p, Value chance) {
    probabilities.addAll(List.of(p, chance));
    atFlip = slots.stream().map(Variable::get).toList();
    // A measure may select among values that are not finite.
    boolean isFinite = range == ProbabilityRange.INTERIOR && accumulatorLayout.measures().isEmpty();
    Value treated = uniform.apply(isFinite ? Op.TOSS : Op.BELOW, played(chance));
    boolean isFixed = played(p).level().compareTo(Level.RUN) <= 0 || p == oracleProbability;
    AssignedRound flip =
        new AssignedRound(
            t(), played(p), treated, input(Inputs.Y1), input(Inputs.Y0), division(p), isFixed);
    if (range == ProbabilityRange.CLOSED) {
      Positivity.count(p, accumulators.sum(Sum.VIOLATIONS));
    } else if (range == ProbabilityRange.UNKNOWN) {
      Positivity.watch(p, t(), accumulators.sum(Sum.VIOLATIONS), culprit);
    }
    seen = new Observation(flip, accumulatorLayout.enter(flip, accumulators));
    return seen;
  }

  /**
   * A shared probability's divisions leave the lanes anyway. And a design that never clips may well
   * reach 0 or 1, where the guard of a single division costs more than it saves.
   */
  private AssignedRound.Division division(Value p) {
    if (!clips || p.level() != Level.LANE) {
      return AssignedRound.Division.BY_ARM;
    }
    return range == ProbabilityRange.INTERIOR
        ? AssignedRound.Division.ONCE
        : AssignedRound.Division.ONCE_GUARDED;
  }

  /** Where things lie in its state. */
  public StateLayout layout() {
    return new StateLayout(
        sumSlots,
        accumulatorLayout.estimator().firstMemory().size(),
        observerMemory,
        delayed.size(),
        slots.size());
  }

  /** A new slot of memory that no statement reads, but the caller does. */
  Variable output() {
    outputs.set(slots.size());
    return state(constant(0));
  }

  /** Adds a report, in which a slot stands for what the round has left there. */
  void report(Value value) {
    reports.add(value);
  }

  /**
   * Builds the program that computes the reports from the round's inputs and the state that it has
   * left.
   */
  public Program reports() {
    return graph.program(Map.of(), reports);
  }

  /**
   * All that the round does to the sums, the outputs and the reports, and to the memory that they
   * depend on.
   */
  public Program program() {
    BitSet wanted = reports().reads(Op.STATE);
    wanted.or(outputs);
    wanted.set(0, layout().memory());
    return graph.program(updates(), wanted::get, List.of());
  }

  /** The probability and the chance of treatment as results, with no update. */
  Program assignment() {
    return graph.program(Map.of(), probabilities);
  }

  /** What the round does to the memory that later probabilities and reports depend on. */
  Program learning() {
    return graph.program(
        updates(), slot -> false, Stream.concat(probabilities.stream(), reports.stream()).toList());
  }

  /** A new replication's state. */
  public double[] firstState(double[] arguments) {
    double[] state = new double[slots.size()];
    Arrays.setAll(state, new Interpreter(graph.program(Map.of(), firstValues), arguments)::result);
    return state;
  }

  private Map<Integer, Value> updates() {
    Map<Integer, Value> updates = new HashMap<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      updates.put(slot, slots.get(slot).get());
    }
    return updates;
  }
}
