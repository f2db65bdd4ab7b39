package org.clipogd.internal.design;

import org.clipogd.internal.graph.Value;

/** A slot of a replication's state, as a round's statements read and change it. */
public final class Variable {
  private Value value;

  Variable(Value old) {
    value = old;
  }

  /** What it holds at this point of the round. */
  Value get() {
    return value;
  }

  void set(Value next) {
    value = next;
  }

  /** Adds a·b, rounded once. */
  void addProduct(Value a, Value b) {
    value = a.fma(b, value);
  }

  void add(Value term) {
    value = value.plus(term);
  }
}
