package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.Frame;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.formula.Names;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Uniforms;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.UnitStreams;
import org.jspecify.annotations.Nullable;

/**
 * A population's formula as a program that has rounds for lanes. It reads the columns {@link
 * #ROUND} and {@link #HORIZON}, and writes those from {@link #FIRST_RESULT} on. Thread-safe.
 */
final class UnitProgram implements Serializable {
  static final int ROUND = 0;
  static final int HORIZON = 1;
  static final int FIRST_RESULT = 2;

  /** Rounds in a call: few enough that all columns stay in the L1 cache. */
  static final int BLOCK = 256;

  private static final double[] OFFSETS = IntStream.range(0, BLOCK).asDoubleStream().toArray();
  private static final ThreadLocal<List<double[]>> COLUMNS =
      ThreadLocal.withInitial(ArrayList::new);

  final Program program;

  /** The names of its results. */
  final List<String> results;

  private final int streams;

  private transient volatile @Nullable CompiledProgram scalar;

  private UnitProgram(Variates values, Graph graph, List<String> results) {
    Map<Integer, Value> columns = new HashMap<>();
    results.forEach(name -> columns.put(FIRST_RESULT + columns.size(), values.of(name)));
    this.program = graph.program(columns, List.of());
    this.results = results;
    this.streams = values.streams();
  }

  /** The program for those of these names that a formula sets. Its parameters become constants. */
  static UnitProgram of(FormulaSpec law, Stream<String> names) {
    Graph graph = new Graph();
    Value t = graph.state(ROUND);
    // Stream k has its seed in argument k.
    Variates values = new Variates(t, stream -> Uniforms.open(graph.argument(stream), t));
    evaluate(law, values, graph.state(HORIZON), graph::constant);
    return new UnitProgram(values, graph, names.filter(values::knows).toList());
  }

  /**
   * Carries out a formula's statements.
   *
   * @param setting makes the value of a parameter that a user has set
   */
  static void evaluate(
      FormulaSpec law, Variates values, Value horizon, DoubleFunction<Value> setting) {
    values.bind(Names.ROUND, values.round());
    values.bind(Names.HORIZON, horizon);
    for (Formula.Declaration parameter : law.formula().parameters()) {
      Double set = law.settings().get(parameter.name());
      values.bind(
          parameter.name(), set == null ? parameter.first().evaluate(values) : setting.apply(set));
    }
    values.run(law.formula().beforeFlip());
  }

  /** Whether a result depends on a column. Every random one depends on the round's. */
  boolean reads(int column) {
    return program.reads(Op.STATE).get(column);
  }

  CompiledProgram scalar() {
    CompiledProgram compiled = scalar;
    if (compiled == null) {
      compiled = CompiledProgram.stateless(program, 1);
      scalar = compiled;
    }
    return compiled;
  }

  /** Takes the results of a block of rounds, in columns that are then used again. */
  @FunctionalInterface
  interface Taker {
    void take(double[][] columns, long before, int count);
  }

  /**
   * Works out the rounds after {@code start} and up to {@code end}, with compiled code for this
   * program.
   */
  void run(
      CompiledProgram compiled,
      UnitStreams random,
      long horizon,
      long start,
      long end,
      Taker taker) {
    List<double[]> own = COLUMNS.get();
    while (own.size() < compiled.slots()) {
      own.add(new double[BLOCK]);
    }
    double[][] columns = own.toArray(double[][]::new);
    Frame frame = CompiledProgram.newStateless(random.seeds(streams));
    double[] rounds = columns[ROUND];
    Arrays.fill(columns[HORIZON], (double) horizon);
    for (long before = start; before < end; before += BLOCK) {
      int count = (int) Math.min(BLOCK, end - before);
      double first = (double) (before + 1);
      for (int i = 0; i < BLOCK; i++) {
        rounds[i] = first + OFFSETS[i];
      }
      compiled.run(frame, columns, count);
      taker.take(columns, before, count);
    }
  }
}
