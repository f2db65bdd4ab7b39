package org.clipogd.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.OptionalInt;
import org.clipogd.internal.compiler.VectorApi;

/** What this JVM and processor can do with vectors. Loading it questions the JVM, once. */
final class Platform {
  static final String NO_MODULE =
      "the Vector API is not loaded. Start Java with --add-modules " + VectorApi.MODULE;

  /** The doubles in a vector, if there are vectors. */
  static final OptionalInt WIDTH = VectorApi.preferredWidth();

  /** Why the vector kernel would not pay, if that is known before trying it. */
  static final Optional<String> OBSTACLE = obstacle();

  /** 256 bits. C2 cannot compile the kernels for narrower vectors. */
  private static final int SMALLEST_PAYING_WIDTH = 4;

  private Platform() {}

  private static Optional<String> obstacle() {
    if (option("UseFMA").equals("false")) {
      return Optional.of(
          "this processor has no fused multiply-add, so Java emulates it, very slowly");
    }
    if (WIDTH.isEmpty()) {
      return Optional.of(NO_MODULE + " for several times the speed");
    }
    if (!isOptimizing()) {
      return Optional.of(
          "vector code needs HotSpot's C2 compiler, which is off. Remove -XX:TieredStopAtLevel and"
              + " the like for several times the speed");
    }
    if (option("EnableVectorSupport").equals("false")) {
      return Optional.of(
          "this JVM leaves vector code boxed. Remove -XX:-EnableVectorSupport for several times the"
              + " speed");
    }
    return WIDTH.getAsInt() < SMALLEST_PAYING_WIDTH
        ? Optional.of("vectors narrower than 256 bits do not pay")
        : Optional.empty();
  }

  private static boolean isOptimizing() {
    return option("UseCompiler").equals("true")
        && !System.getProperty("java.vm.info", "").contains("emulated-client")
        && (option("TieredCompilation").equals("false") || option("TieredStopAtLevel").equals("4"));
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
