package org.clipogd.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.clipogd.Kernel;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.Frame;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.design.Round;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.design.StateLayout;
import org.clipogd.internal.estimator.AccumulatorLayout;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.FreshUnits;
import org.clipogd.internal.population.LaneMomentSums;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/** A rule with the emitted code that plays it. Immutable. */
public final class CompiledRule {
  private final Rule rule;

  /** This field and the next are null where the units come from chunks. */
  private final @Nullable FreshUnits fresh;

  private final @Nullable LaneMomentSums momentSums;
  private final List<DoubleBinaryOperator> tables;
  private final Schedule schedule;
  private final Program lanes;
  private final CompiledProgram compiled;
  private final double[] arguments;

  /** The arguments of the whole round, before any work on them was lifted out. */
  private final double[] given;

  private final List<Integer> laneArguments;
  private final double[] firstState;
  private final int[] changingSlots;
  private final StateLayout layout;

  /** This is null for a rule that reports nothing. */
  private final @Nullable Readout readout;

  /** Compiles a rule, or finds its code in the cache, in the shape that {@code choose} picks. */
  CompiledRule(Rule rule, Function<Compilation, CompiledProgram> choose) {
    this(rule, null, List.of(), choose, Compilation::schedule);
  }

  /**
   * Compiles a rule for any units, with a choice of the code that fills its chunks too.
   *
   * @param laneArguments those of its {@link Pack}
   */
  CompiledRule(
      Rule rule,
      @Nullable FreshUnits fresh,
      List<Integer> laneArguments,
      Function<Compilation, CompiledProgram> choose,
      Function<Compilation, Schedule> filling) {
    Round round = Round.simulated(rule, fresh);
    given = round.bindings().arguments();
    this.rule = rule;
    this.fresh = fresh;
    momentSums = round.momentSums();
    tables = round.bindings().tables();
    this.laneArguments = laneArguments;
    layout = round.layout();
    readout = rule.reports().isEmpty() ? null : new Readout(round.reports());
    Compilation compilation = Compilation.of(round).withLaneArguments(laneArguments);
    arguments = compilation.arguments(given);
    firstState =
        DoubleStream.concat(
                Arrays.stream(round.firstState(given)),
                laneArguments.stream().mapToDouble(index -> arguments[index]))
            .toArray();
    lanes = compilation.lanes();
    changingSlots = lanes.updates().keySet().stream().mapToInt(Integer::intValue).toArray();
    compiled = choose.apply(compilation);
    schedule = compiled.shape().isVector() ? filling.apply(compilation) : compilation.schedule();
  }

  /** Returns another rule of its {@link Pack}, on the same code. */
  public CompiledRule forMember(Rule other) {
    return new CompiledRule(
        other, fresh, laneArguments, compilation -> compiled, compilation -> schedule);
  }

  /** A rule in just this shape, whether or not that pays here. */
  public static CompiledRule of(Rule rule, LoopShape shape) {
    return new CompiledRule(rule, compilation -> compilation.compiled(shape));
  }

  /** How many doubles each replication of a rule remembers, its queues included. */
  public static int memoryOf(Rule rule, @Nullable FreshUnits fresh) {
    return memoryOf(rule, Round.simulated(rule, fresh).layout());
  }

  public int memory() {
    return memoryOf(rule, layout);
  }

  private static int memoryOf(Rule rule, StateLayout layout) {
    double[] ofPolicy = rule instanceof PolicyRule own ? own.start(0).memory() : null;
    return layout.remembered(rule.delay()) + (ofPolicy == null ? 0 : ofPolicy.length);
  }

  /** A tile of new replications. */
  public Tile tile(Lanes lanes) {
    return rule instanceof PolicyRule own
        ? new PolicyTile(this, own, lanes)
        : new Tile(this, lanes, 1, List.of());
  }

  /**
   * Makes the next of the tiles that the rules of a {@link Pack} have side by side.
   *
   * @param members how many tiles there will be
   * @param earlier those that have been made
   */
  public Tile tile(Lanes lanes, int members, List<Tile> earlier) {
    return members == 1 ? tile(lanes) : new Tile(this, lanes, members, earlier);
  }

  /** An empty chunk for a run of this many rounds. */
  public Chunk chunk(long rounds) {
    return chunk(rounds, List.of());
  }

  /**
   * Returns a chunk that shares what it can with other rules' chunks of the same population. It is
   * one of them, or else it borrows the units of the first. None may have {@link #runningInputs}.
   */
  public Chunk chunk(long rounds, List<Chunk> others) {
    return others.stream()
        .filter(other -> other.serves(schedule, arguments))
        .findFirst()
        .orElseGet(
            () ->
                new Chunk(
                    schedule,
                    arguments,
                    (int) Math.min(Units.CHUNK, rounds),
                    others.isEmpty() ? null : others.get(0).units));
  }

  /**
   * What its chunks must be filled with, in order from the first; or null if they may come in any
   * order.
   */
  public @Nullable RunningInputs runningInputs() {
    return schedule.isRunning()
        ? new RunningInputs(rule.accumulatorLayout().features(), rule.estimator())
        : null;
  }

  /** How many doubles a chunk holds for each round. */
  public int chunkColumns() {
    return schedule.columns() - Inputs.COUNT + schedule.read().cardinality();
  }

  /** {@link Kernel#VECTOR} or {@link Kernel#SCALAR}: what its tiles really run on. */
  public Kernel kernel() {
    return compiled.shape().isVector() ? Kernel.VECTOR : Kernel.SCALAR;
  }

  /** Whether its tiles can take their uniforms from another kernel's tiles of the same lanes. */
  public boolean canFollow(CompiledRule leader) {
    return compiled.drawsApart()
        && leader.compiled.drawsApart()
        && compiled.shape().lanes() == leader.compiled.shape().lanes();
  }

  /** A state of zeros for this many lanes. */
  Frame newFrame(int lanes) {
    Frame frame = compiled.newFrame(lanes, rule.delay(), arguments);
    frame.setTables(tables);
    return frame;
  }

  /** What each replication does in a round, with all that they share lifted out. */
  public Program lanes() {
    return lanes;
  }

  /** The arguments of that program. */
  public double[] arguments() {
    return arguments.clone();
  }

  /**
   * A tile's totals, as a program that {@link Readout} runs finds them.
   *
   * @param probability stands for the rule's fixed probability, if it has one
   */
  public Totals totals(Value rounds, Value probability) {
    Graph graph = rounds.graph();
    Value fixed = rule.isLaneOracle() ? graph.state(layout.oracleProbability()) : probability;
    return new Totals(
        graph.states(0, rule.accumulatorLayout().sums()),
        graph.states(layout.memory(), layout.estimatorMemory()),
        rounds,
        Double.isNaN(rule.traits().fixedProbability()) ? null : fixed);
  }

  /**
   * Returns a key that is equal for kernels whose {@link #totals} and {@link #momentSums} are alike
   * and mean the same, so that one program reads them all.
   */
  public List<Object> readingKey() {
    AccumulatorLayout accumulatorLayout = rule.accumulatorLayout();
    return Arrays.asList(
        accumulatorLayout.estimator(),
        accumulatorLayout.features(),
        accumulatorLayout.countsTreated(),
        rule.traits().flipsEveryRound(),
        Double.isNaN(rule.traits().fixedProbability()),
        rule.isLaneOracle(),
        layout,
        momentSums);
  }

  /** The sums over each lane's units, which must be fresh. */
  public LaneMomentSums momentSums() {
    return Objects.requireNonNull(momentSums);
  }

  /** The units that its lanes make, or null if they come from chunks. */
  @Nullable FreshUnits fresh() {
    return fresh;
  }

  /** The room to read this many lanes' reports in, if it has any. */
  Readout.@Nullable Sheet newSheet(int lanes) {
    return readout == null ? null : readout.new Sheet(null, given, lanes);
  }

  /** What it plays. */
  public Rule rule() {
    return rule;
  }

  CompiledProgram compiled() {
    return compiled;
  }

  /** Where things lie in its state. */
  public StateLayout layout() {
    return layout;
  }

  /** The slots that its rounds write. The array is its own. */
  int[] changingSlots() {
    return changingSlots;
  }

  /** What each slot holds in a new replication. The array is its own. */
  double[] firstState() {
    return firstState;
  }

  /** Lists the compiled steps, for tests and debugging. */
  @Override
  public String toString() {
    return "Once for all replications:\n" + schedule + "In each replication:\n" + compiled;
  }
}
