package org.clipogd.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.Frame;
import org.clipogd.internal.compiler.Hoisting;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.compiler.Slots;
import org.clipogd.internal.compiler.VectorApi;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Uniforms;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.Streams;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The uniforms alone, emitted for vector lanes and through Commons RNG. Scores count uniforms. */
public class DrawBenchmark extends Settings {
  private static final int LANES = 64;
  private static final int ROUNDS = 32;

  private final UniformRandomProvider stream = Streams.ofReplication(1, 0);
  private final double[] uniforms = new double[LANES];
  private final Frame frame;
  private final double[][] rounds;
  private final CompiledProgram compiled;

  public DrawBenchmark() {
    Graph graph = new Graph();
    Value uniform = Uniforms.of(graph.state(0), graph.input(0));
    Hoisting lifting = Hoisting.of(graph.program(Map.of(1, uniform), List.of()), 1);
    rounds = new double[lifting.rounds().slots()][ROUNDS];
    Arrays.setAll(rounds[0], i -> i + 1);
    CompiledProgram clock =
        CompiledProgram.of(
            lifting.rounds(), Slots.of(rounds.length), new LoopShape(1, LoopShape.Kind.STAGED, 0));
    clock.run(clock.newFrame(ROUNDS, 0, uniforms), rounds, 0, 0, 0, 1);
    compiled =
        CompiledProgram.of(
            lifting.lanes(),
            Slots.of(2),
            new LoopShape(VectorApi.preferredWidth().orElseThrow(), LoopShape.Kind.STAGED, LANES));
    frame = compiled.newFrame(LANES, 0, uniforms);
    for (int lane = 0; lane < LANES; lane++) {
      frame
          .state()
          .set(0, lane, Double.longBitsToDouble(Streams.seed(Streams.Purpose.ASSIGNMENT, 1, lane)));
    }
  }

  @Benchmark
  @OperationsPerInvocation(LANES * ROUNDS)
  public Frame vector() {
    compiled.run(frame, rounds, 1, 0, 0, ROUNDS);
    return frame;
  }

  @Benchmark
  @OperationsPerInvocation(LANES)
  public double[] commonsRng() {
    for (int i = 0; i < uniforms.length; i++) {
      uniforms[i] = Streams.uniform(stream.nextLong());
    }
    return uniforms;
  }
}
