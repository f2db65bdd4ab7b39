package org.clipogd.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.clipogd.Kernel;
import org.clipogd.internal.input.BadInput;

/** Picks a kernel. Only here is the vector code named, so the rest loads without its module. */
public final class Kernels {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String NO_MODULE =
      "the Vector API is not loaded. Start Java with --add-modules " + MODULE;

  /** Two vectors of 256 bits. Narrower ones lose to scalar code where they multiply longs. */
  private static final int SMALLEST_PAYING_GRANULE = 8;

  private Kernels() {}

  /** The kernels of that kind. {@code AUTO} falls back to scalar and logs why, once. */
  public static TileFactory of(Kernel choice) {
    return switch (choice) {
      case AUTO -> Automatic.CHOICE;
      case SCALAR -> ScalarTiles.INSTANCE;
      case VECTOR ->
          vector()
              .orElseThrow(
                  () -> BadInput.of("kernel vector cannot run: %s, or ask for auto.", NO_MODULE));
    };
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

  /** A holder, so that the choice is made and explained on first use alone. */
  private static final class Automatic {
    static final TileFactory CHOICE = choose();

    private static TileFactory choose() {
      if (option("UseFMA").equals("false")) {
        return scalarBecause(
            "this processor has no fused multiply-add, so Java emulates it, very slowly");
      }
      TileFactory vector = vector().orElse(null);
      if (vector == null) {
        return scalarBecause(NO_MODULE + " for several times the speed");
      }
      if (!isOptimizing()) {
        return scalarBecause(
            "vector code needs HotSpot's C2 compiler, which is off. Remove -XX:TieredStopAtLevel"
                + " and the like for several times the speed");
      }
      if (vector.granule() < SMALLEST_PAYING_GRANULE) {
        return scalarBecause("vectors narrower than 256 bits do not pay");
      }
      return vector;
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

    private static TileFactory scalarBecause(String reason) {
      System.getLogger("org.clipogd")
          .log(
              System.Logger.Level.WARNING,
              "Using the scalar kernel, with the same results: " + reason + ".");
      return ScalarTiles.INSTANCE;
    }
  }
}
