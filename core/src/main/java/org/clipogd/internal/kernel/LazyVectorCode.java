package org.clipogd.internal.kernel;

import java.util.Optional;
import org.clipogd.internal.compiler.Machine;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.input.Recent;
import org.jspecify.annotations.Nullable;

/**
 * The vector code of a program with no state, which is emitted once it has work enough to pay for
 * the wait. Thread-safe.
 */
final class LazyVectorCode {
  private static final Recent<Program, LazyVectorCode> CACHE = new Recent<>();

  private final Program program;
  private double work;

  private @Nullable Primer primer;

  private LazyVectorCode(Program program) {
    this.program = program;
  }

  static LazyVectorCode of(Program program) {
    return CACHE.get(program, LazyVectorCode::new);
  }

  /**
   * Its vector machine, if that pays and has lost its boxes.
   *
   * @param more the work that is about to be done, where 1 takes scalar code about as long as a
   *     wait for C2
   */
  Optional<Machine> onVectors(int width, double more, Runnable checkCancelled) {
    return primer(width, more).filter(own -> own.prime(checkCancelled)).map(Primer::machine);
  }

  private synchronized Optional<Primer> primer(int width, double more) {
    work += more;
    if (primer == null && work >= 1) {
      primer = new Primer(Machine.stateless(program, width));
    }
    return Optional.ofNullable(primer);
  }
}
