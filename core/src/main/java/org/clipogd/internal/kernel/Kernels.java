package org.clipogd.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.clipogd.Kernel;
import org.clipogd.internal.input.BadInput;

/** Picks a kernel. Only here is the vector code named, so the rest loads without its module. */
public final class Kernels {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String NO_MODULE =
      "the Vector API is not loaded. Start Java with --add-modules " + MODULE;

  /** Two vectors of 256 bits. C2 cannot compile the kernels for narrower ones. */
  private static final int SMALLEST_PAYING_GRANULE = 8;

  private Kernels() {}

  /** The kernels of that kind. {@code AUTO} falls back to scalar and logs why, once. */
  public static TileFactory of(Kernel choice) {
    return switch (choice) {
      case AUTO -> Automatic.choose();
      case SCALAR -> ScalarTiles.INSTANCE;
      case VECTOR ->
          vector()
              .orElseThrow(
                  () -> BadInput.of("kernel vector cannot run: %s, or ask for auto.", NO_MODULE));
    };
  }

  /** The vector kernels, if they can run here and are the faster. It logs nothing. */
  static Optional<TileFactory> payingVector() {
    return Automatic.VECTOR.filter(vector -> Automatic.OBSTACLE.isEmpty());
  }

  private static Optional<TileFactory> vector() {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty() && !isLoadedLate()) {
      return Optional.empty();
    }
    try {
      Class<?> tiles = Class.forName("org.clipogd.internal.kernel.vector.VectorTiles");
      return Optional.of((TileFactory) tiles.getConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** The executables load the module after start-up, into a layer of its own. */
  private static boolean isLoadedLate() {
    try {
      Class.forName(MODULE + ".VectorShape");
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** A holder, so that the JVM is questioned on first use alone. */
  private static final class Automatic {
    static final Optional<TileFactory> VECTOR = vector();

    /** Why the vector kernel would not pay, if it would not. */
    static final Optional<String> OBSTACLE = obstacle();

    private static final AtomicBoolean EXPLAINED = new AtomicBoolean();

    static TileFactory choose() {
      if (OBSTACLE.isPresent() && !EXPLAINED.getAndSet(true)) {
        System.getLogger("org.clipogd")
            .log(
                System.Logger.Level.WARNING,
                "Using the scalar kernel, with the same results: " + OBSTACLE.get() + ".");
      }
      return payingVector().orElse(ScalarTiles.INSTANCE);
    }

    private static Optional<String> obstacle() {
      if (option("UseFMA").equals("false")) {
        return Optional.of(
            "this processor has no fused multiply-add, so Java emulates it, very slowly");
      }
      if (VECTOR.isEmpty()) {
        return Optional.of(NO_MODULE + " for several times the speed");
      }
      if (!isOptimizing()) {
        return Optional.of(
            "vector code needs HotSpot's C2 compiler, which is off. Remove -XX:TieredStopAtLevel"
                + " and the like for several times the speed");
      }
      return VECTOR
          .filter(vector -> vector.granule() < SMALLEST_PAYING_GRANULE)
          .map(vector -> "vectors narrower than 256 bits do not pay");
    }

    private static boolean isOptimizing() {
      return option("UseCompiler").equals("true")
          && !System.getProperty("java.vm.info", "").contains("emulated-client")
          && (option("TieredCompilation").equals("false")
              || option("TieredStopAtLevel").equals("4"));
    }

    /** A HotSpot option's value, or "" on another JVM or in a runtime without the module. */
    private static String option(String name) {
      try {
        return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption(name)
            .getValue();
      } catch (RuntimeException | LinkageError e) {
        return "";
      }
    }
  }
}
