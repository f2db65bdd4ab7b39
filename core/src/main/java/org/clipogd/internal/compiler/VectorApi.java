package org.clipogd.internal.compiler;

import java.util.OptionalInt;

/**
 * What must be asked of the Vector API itself. It is known by name alone, so the library compiles
 * and loads without its module.
 */
public final class VectorApi {
  public static final String MODULE = "jdk.incubator.vector";

  private VectorApi() {}

  /** The doubles in this machine's widest vector, if the module is loaded. */
  public static OptionalInt preferredWidth() {
    try {
      Object species = type("DoubleVector").getField("SPECIES_PREFERRED").get(null);
      return OptionalInt.of((Integer) type("VectorSpecies").getMethod("length").invoke(species));
    } catch (ReflectiveOperationException | LinkageError e) {
      return OptionalInt.empty();
    }
  }

  /** The declared type of a constant of {@code VectorOperators}. */
  static Class<?> typeOfOperator(String name) {
    try {
      return type("VectorOperators").getField(name).getType();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The Vector API has no operator '" + name + "'.", e);
    }
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName(MODULE + "." + name);
  }
}
