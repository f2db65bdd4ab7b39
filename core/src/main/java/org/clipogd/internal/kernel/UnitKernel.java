package org.clipogd.internal.kernel;

import java.util.Optional;
import org.clipogd.internal.compiler.Machine;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.input.Recent;
import org.jspecify.annotations.Nullable;

/**
 * The vector code of a population's formula, which is emitted once it has work enough to pay.
 * Thread-safe.
 */
final class UnitKernel {
  /** Units that scalar code makes in about the time of a wait for C2. */
  private static final double WORTH_WAITING = 1 << 23;

  private static final Recent<Program, UnitKernel> CACHE = new Recent<>();

  private final Program program;
  private double units;
  private @Nullable Primer primer;

  private UnitKernel(Program program) {
    this.program = program;
  }

  static UnitKernel of(Program program) {
    return CACHE.get(program, UnitKernel::new);
  }

  /** Its machine for so many more units, if that pays and has lost its boxes. */
  Optional<Machine> machine(int width, double more, Runnable checkCancelled) {
    return primer(width, more).filter(own -> own.prime(checkCancelled)).map(Primer::machine);
  }

  private synchronized Optional<Primer> primer(int width, double more) {
    units += more;
    if (primer == null && units >= WORTH_WAITING) {
      primer = new Primer(Machine.stateless(program, width));
    }
    return Optional.ofNullable(primer);
  }
}
