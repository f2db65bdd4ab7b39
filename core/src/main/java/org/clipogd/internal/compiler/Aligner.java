package org.clipogd.internal.compiler;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * Finds where an array's cache lines begin, by timing a short loop at each offset. A vector that
 * straddles two lines is about twice as dear, Java aligns an array to 8 bytes alone, and a
 * collector may move it at any time. A wrong guess costs speed, and changes no bit.
 */
final class Aligner {
  /** The doubles that the loop writes back as it read them. Any {@link Columns} have as many. */
  static final int SPAN = 128;

  /** Enough calls that the clock's granularity does not matter. */
  private static final int CALLS = 16;

  /** An offset's time is the least of this many, since an interrupt can only add to it. */
  private static final int TRIES = 3;

  private static final Slots ONE_SLOT = Slots.of(1);
  private static final Map<Integer, Aligner> BY_WIDTH = new ConcurrentHashMap<>();

  final Loop loop;
  private final int width;

  private Aligner(int width) {
    Graph graph = new Graph();
    // C2 would drop a plain copy.
    Program rewriting =
        graph.program(Map.of(0, graph.state(0).apply(Op.XOR, graph.argument(0))), List.of());
    this.loop =
        Emitter.emit(
            new Stage(rewriting, Stage.Nest.ONE_ROUND),
            ONE_SLOT,
            new LoopShape(width, LoopShape.Kind.STAGED, SPAN));
    this.width = width;
  }

  /** The one for vectors of a width. */
  static Aligner of(int width) {
    return BY_WIDTH.computeIfAbsent(width, Aligner::new);
  }

  /** Moves columns to where the loop runs fastest. */
  void align(Columns columns) {
    Frame frame = new Frame(columns, columns, SPAN, new double[] {0});
    int own = columns.offset;
    int best = own;
    long least = Long.MAX_VALUE;
    for (int trial = 0; trial < TRIES * width; trial++) {
      columns.offset = trial % width;
      long start = System.nanoTime();
      for (int call = 0; call < CALLS; call++) {
        loop.run(frame, 0, 1);
      }
      long time = System.nanoTime() - start;
      if (time < least) {
        least = time;
        best = columns.offset;
      }
    }
    columns.offset = own;
    columns.moveTo(best);
  }
}
