package org.clipogd.internal.compiler;

import java.util.function.IntConsumer;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Node;

/** Writes the bytecode of single operations, on scalars or on vectors. Values are on the stack. */
interface Dialect {
  /** The type that holds a value of a kind. */
  org.objectweb.asm.Type type(Kind kind);

  /** Turns a double into the same word in every lane. */
  void broadcast(Kind kind);

  /** Reads an array of doubles at an index, both in local variables. */
  void load(int array, int index);

  /** Writes the double that a local variable holds. */
  void store(int value, int array, int index);

  /** Reads a double's word as a long, or a long's as a double. */
  void reinterpret(Kind to);

  /** Computes a node, whose operands {@code push} puts on the stack by their numbers. */
  void compute(Node node, IntConsumer push);
}
