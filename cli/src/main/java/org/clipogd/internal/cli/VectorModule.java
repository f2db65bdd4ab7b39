package org.clipogd.internal.cli;

/**
 * Turns the Vector API on with no JVM flag. That takes an internal API, which the jar's manifest
 * exports, so it stays out of the library.
 */
public final class VectorModule {
  private VectorModule() {}

  /** Must run before any kernel class loads. Returns whether it worked; if not, "auto" explains. */
  public static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException | RuntimeException e) {
      return false;
    }
  }
}
