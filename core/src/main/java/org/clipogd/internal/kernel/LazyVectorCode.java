package org.clipogd.internal.kernel;

import java.util.Optional;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.input.LruCache;
import org.jspecify.annotations.Nullable;

/**
 * The vector code of a program with no state, which is emitted once it has work enough to pay for
 * the wait. Thread-safe.
 */
final class LazyVectorCode {
  private static final LruCache<Program, LazyVectorCode> CACHE = new LruCache<>();

  private final Program program;
  private double work;

  private @Nullable JitWarmup warmup;

  private LazyVectorCode(Program program) {
    this.program = program;
  }

  static LazyVectorCode of(Program program) {
    return CACHE.get(program, LazyVectorCode::new);
  }

  /**
   * Returns the program on vectors, if that pays and C2 has removed their boxes.
   *
   * @param more the work that is about to be done, where 1 takes scalar code about as long as a
   *     wait for C2
   */
  Optional<CompiledProgram> onVectors(int width, double more, Runnable checkCancelled) {
    return warmup(width, more).filter(own -> own.prime(checkCancelled)).map(JitWarmup::compiled);
  }

  private synchronized Optional<JitWarmup> warmup(int width, double more) {
    work += more;
    if (warmup == null && work >= 1) {
      warmup = new JitWarmup(CompiledProgram.stateless(program, width));
    }
    return Optional.ofNullable(warmup);
  }
}
