package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Kernel;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Units;

/**
 * One kernel's own graph, compiled as C: what the processor can do with the very same operations.
 */
final class Ceiling implements AutoCloseable {
  private static final String DATA = "data.bin";
  private static final String STATE = "state.bin";

  /** One short of a chunk, so that no sum is folded before the bits are compared. */
  private static final int ROUNDS = Units.CHUNK - 1;

  private static final int TILES = TileRun.REPLICATIONS / LoopShape.MOST_LANES;

  private final NativeBuild workshop = new NativeBuild("ceiling.h");
  private final CompiledRule kernel;
  private final int width;

  /** Every tile's state after the rounds, as our kernel leaves it. */
  private final double[] expected;

  /** For a workload's design and estimator, on vectors of 8 doubles (AVX-512) or of 4 (AVX2). */
  Ceiling(Workload workload, int width) throws IOException {
    TileRun ours = workload.tiles(Kernel.SCALAR);
    this.kernel = ours.kernel;
    this.width = width;
    DoubleStream inputs =
        kernel.lanes().reads(Op.INPUT).stream()
            .boxed()
            .flatMapToDouble(
                input ->
                    IntStream.range(0, ROUNDS)
                        .mapToDouble(round -> ours.chunk.input(input, round)));
    double[] data =
        Stream.of(DoubleStream.of(kernel.arguments()), inputs, DoubleStream.of(state(ours)))
            .flatMapToDouble(Function.identity())
            .toArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * data.length).order(ByteOrder.nativeOrder());
    bytes.asDoubleBuffer().put(data);
    Files.write(workshop.file(DATA), bytes.array());
    ours.play(ROUNDS);
    expected = state(ours);
  }

  private double[] state(TileRun run) {
    DoubleStream.Builder state = DoubleStream.builder();
    for (Tile tile : run.tiles) {
      for (int slot = 0; slot < kernel.layout().slots(); slot++) {
        for (int lane = 0; lane < tile.count(); lane++) {
          state.add(tile.get(slot, lane));
        }
      }
    }
    return state.build().toArray();
  }

  /** The graph in a shape. */
  String source(CSource.Shape shape) {
    if (kernel.layout().queues() > 0) {
      throw new IllegalArgumentException("The ceiling plays no delay. Leave it out.");
    }
    return CSource.of(kernel, width, shape, TILES, ROUNDS);
  }

  /** Builds a source, and refuses the program unless it leaves our kernel's bits in every slot. */
  Path compile(String source) throws IOException {
    Path program = workshop.file("play" + Integer.toHexString(source.hashCode()));
    Files.writeString(workshop.file("play.c"), source);
    List<String> command =
        new ArrayList<>(
            List.of(
                "cc",
                "-O2",
                "-march=native",
                "-ffp-contract=off",
                "play.c",
                "-o",
                program.toString()));
    if (width < 8) {
      command.add("-mno-avx512f");
    }
    NativeBuild.output(workshop.start(command));

    NativeBuild.output(workshop.start(List.of(program.toString(), DATA, "1", STATE)));
    DoubleBuffer found =
        ByteBuffer.wrap(Files.readAllBytes(workshop.file(STATE)))
            .order(ByteOrder.nativeOrder())
            .asDoubleBuffer();
    for (int i = 0; i < expected.length; i++) {
      if (Double.compare(found.get(i), expected[i]) != 0) {
        throw new IOException(
            "The C program has "
                + found.get(i)
                + " where the kernel has "
                + expected[i]
                + ", in slot "
                + i / LoopShape.MOST_LANES % kernel.layout().slots()
                + ".");
      }
    }
    return program;
  }

  /** A program's rate over this many replications of the benchmarks' length. */
  double rate(Path program, int replications) throws IOException {
    String passes = Integer.toString(TileRun.passes(replications));
    return Double.parseDouble(
        NativeBuild.output(workshop.start(List.of(program.toString(), DATA, passes))));
  }

  @Override
  public void close() throws IOException {
    workshop.close();
  }
}
