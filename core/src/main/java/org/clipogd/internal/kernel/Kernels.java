package org.clipogd.internal.kernel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.clipogd.Kernel;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.FreshUnits;
import org.clipogd.internal.population.Source;
import org.jspecify.annotations.Nullable;

/** Compiles each rule in the shape that a choice of kernel asks for. All give the same bits. */
public final class Kernels {
  /** Replication-rounds that a kernel plays before it is worth waiting for C2. */
  private static final double SMALL_JOB = 1 << 21;

  /** The limit where vectors were asked for, so that a job which does not wait runs boxed. */
  private static final double SMALL_BOXED_JOB = 1 << 19;

  /** Rounds from which the work of each, shared by all replications, is worth a wait for C2 too. */
  private static final long LONG_RUN = 1 << 23;

  /** Units that scalar code makes in about the time of a wait for C2. */
  private static final double MANY_UNITS = 1 << 23;

  /** Replications that the interpreter reads in that time. */
  private static final double MANY_READINGS = 1 << 20;

  /** Enough independent lanes to hide the latency of a round. */
  private static final int SCALAR_GRANULE = 8;

  private static final Set<String> EXPLAINED = ConcurrentHashMap.newKeySet();

  private final Kernel choice;

  private Kernels(Kernel choice) {
    this.choice = choice;
  }

  /** The kernels of that kind. {@code AUTO} falls back to scalar and logs why, once. */
  public static Kernels of(Kernel choice) {
    if (choice == Kernel.VECTOR && Platform.WIDTH.isEmpty()) {
      throw Reason.UNSUPPORTED_SYSTEM.refusal(
          "kernel vector cannot run: %s, or ask for auto.", Platform.NO_MODULE);
    }
    if (choice == Kernel.AUTO && Platform.OBSTACLE.isPresent()) {
      explain(Platform.OBSTACLE.get());
      return new Kernels(Kernel.SCALAR);
    }
    return new Kernels(choice);
  }

  /** Questions the JVM now, which would otherwise delay the first use of a kernel. */
  public static void examinePlatform() {
    Objects.requireNonNull(Platform.OBSTACLE);
  }

  /** The fewest replications that keep the lanes full. */
  public int granule() {
    return choice == Kernel.SCALAR
        ? SCALAR_GRANULE
        : new LoopShape(Platform.WIDTH.orElseThrow(), LoopShape.Kind.FUSED, 0).granule();
  }

  /**
   * The kernel for a job, ready to run at its full speed.
   *
   * @param fresh the units that its lanes are to make, or null if they come from chunks
   * @param laneArguments those of the rule's {@link Pack}
   * @param checkCancelled throws to end the wait for the JIT compiler
   */
  public CompiledRule compile(
      Rule rule,
      @Nullable FreshUnits fresh,
      List<Integer> laneArguments,
      JobSize size,
      Runnable checkCancelled) {
    boolean isScalar = choice == Kernel.SCALAR || rule instanceof PolicyRule;
    boolean isLong = size.rounds() >= LONG_RUN && Platform.OBSTACLE.isEmpty();
    return new CompiledRule(
        rule,
        fresh,
        laneArguments,
        compilation ->
            isScalar
                ? compilation.compiled(size.scalar())
                : choose(compilation, size, checkCancelled),
        compilation ->
            isLong
                ? compilation.scheduleOnVectors(Platform.WIDTH.orElseThrow(), checkCancelled)
                : compilation.schedule());
  }

  /** Compiles a rule for units that come from chunks. */
  public CompiledRule compile(Rule rule, JobSize size, Runnable checkCancelled) {
    return compile(rule, null, List.of(), size, checkCancelled);
  }

  /**
   * A population that is about to make this many units, with its formula on vectors if that pays.
   */
  public Source compile(Source source, double units, Runnable checkCancelled) {
    return source
        .program()
        .flatMap(
            program -> onVectors(LazyVectorCode.of(program), units / MANY_UNITS, checkCancelled))
        .map(source::on)
        .orElse(source);
  }

  /**
   * Makes the sheets of a readout that is about to read this many replications, on vectors if that
   * pays.
   *
   * @param lanes the most replications in a tile
   */
  public Supplier<Readout.Sheet> sheets(
      Readout readout, int lanes, double readings, Runnable checkCancelled) {
    CompiledProgram vectors =
        onVectors(readout.code, readings / MANY_READINGS, checkCancelled).orElse(null);
    return () -> readout.new Sheet(vectors, new double[0], lanes);
  }

  private Optional<CompiledProgram> onVectors(
      LazyVectorCode code, double work, Runnable checkCancelled) {
    return choice == Kernel.SCALAR || Platform.OBSTACLE.isPresent()
        ? Optional.empty()
        : code.onVectors(Platform.WIDTH.orElseThrow(), work, checkCancelled);
  }

  private CompiledProgram choose(Compilation compilation, JobSize size, Runnable checkCancelled) {
    List<LoopShape> shapes = compilation.vectorShapes(Platform.WIDTH.orElseThrow(), size);
    boolean isWorthWaiting =
        compilation.addWork(shapes.get(0), size.work())
                >= (choice == Kernel.VECTOR ? SMALL_BOXED_JOB : SMALL_JOB)
            && Platform.OBSTACLE.isEmpty();
    for (LoopShape shape : shapes) {
      if (isWorthWaiting
          ? compilation.warmup(shape).prime(checkCancelled)
          : compilation.isReady(shape)) {
        return compilation.compiled(shape);
      }
    }
    if (isWorthWaiting && choice == Kernel.AUTO) {
      explain(
          "this JVM left a vector kernel boxed, which is many times slower. A recent OpenJDK with"
              + " its default options compiles it");
    }
    return compilation.compiled(choice == Kernel.AUTO ? size.scalar() : shapes.get(0));
  }

  private static void explain(String reason) {
    if (EXPLAINED.add(reason)) {
      System.getLogger("org.clipogd")
          .log(
              System.Logger.Level.WARNING,
              "Using the scalar kernel, with the same results: " + reason + ".");
    }
  }
}
