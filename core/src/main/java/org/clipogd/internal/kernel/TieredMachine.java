package org.clipogd.internal.kernel;

import java.util.Optional;
import org.clipogd.internal.compiler.Machine;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.input.Recent;
import org.jspecify.annotations.Nullable;

/**
 * A program with no state, which moves from scalar code to vectors once it has work enough to pay
 * for the wait. Thread-safe.
 */
final class TieredMachine {
  private static final Recent<Program, TieredMachine> CACHE = new Recent<>();

  private final Program program;
  private double work;
  private @Nullable Machine scalar;
  private @Nullable Primer primer;

  private TieredMachine(Program program) {
    this.program = program;
  }

  static TieredMachine of(Program program) {
    return CACHE.get(program, TieredMachine::new);
  }

  synchronized Machine scalar() {
    if (scalar == null) {
      scalar = Machine.stateless(program, 1);
    }
    return scalar;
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
