package org.clipogd.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.clipogd.internal.compiler.VectorApi;

/** What this JVM and processor can do with vectors. Loading it questions the JVM, once. */
final class Platform {
  static final String NO_MODULE =
      "the Vector API is not loaded. Start Java with --add-modules " + VectorApi.MODULE;

  /** The doubles in a vector, if there are vectors. */
  static final OptionalInt WIDTH = VectorApi.preferredWidth();

  /** Why the vector kernel would not pay, if that is known before trying it. */
  static final Optional<String> OBSTACLE =
      obstacle(WIDTH, System.getProperty("java.vm.info", ""), Platform::option);

  /** 256 bits. C2 cannot compile the kernels for narrower vectors. */
  private static final int SMALLEST_PAYING_WIDTH = 4;

  private Platform() {}

  /**
   * Says what keeps vectors from paying on a JVM with this description and these HotSpot options.
   */
  static Optional<String> obstacle(
      OptionalInt width, String description, UnaryOperator<String> option) {
    if (option.apply("UseFMA").equals("false")) {
      return Optional.of(
          "this processor has no fused multiply-add, so Java emulates it, very slowly");
    }
    if (option.apply("UseCompiler").isEmpty()) {
      return Optional.of(
          "the vector kernel is made for HotSpot, and this JVM is another, or lacks the module"
              + " jdk.management. A full OpenJDK with HotSpot may be several times as fast");
    }
    if (width.isEmpty()) {
      return Optional.of(NO_MODULE + " for several times the speed");
    }
    Optional<String> flag = flagAgainstC2(description, option);
    if (flag.isPresent()) {
      return Optional.of(
          "vector code needs HotSpot's C2 compiler, which is off. "
              + flag.get()
              + " for several times the speed");
    }
    if (option.apply("EnableVectorSupport").equals("false")) {
      return Optional.of(
          "this JVM leaves vector code boxed. Remove -XX:-EnableVectorSupport for several times the"
              + " speed");
    }
    return width.getAsInt() < SMALLEST_PAYING_WIDTH
        ? Optional.of("vectors narrower than 256 bits do not pay")
        : Optional.empty();
  }

  /** Names the JVM flag to remove, if C2 is off. */
  private static Optional<String> flagAgainstC2(String description, UnaryOperator<String> option) {
    if (option.apply("UseCompiler").equals("false")) {
      return Optional.of("Use a JVM that compiles, without -Xint,");
    }
    if (description.contains("emulated-client") && option.apply("TieredStopAtLevel").equals("4")) {
      return Optional.of("Use a server JVM");
    }
    String level = option.apply("TieredStopAtLevel");
    return option.apply("TieredCompilation").equals("true") && !level.equals("4")
        ? Optional.of("Remove -XX:TieredStopAtLevel=" + level)
        : Optional.empty();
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
