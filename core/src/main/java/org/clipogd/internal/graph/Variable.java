package org.clipogd.internal.graph;

/** A slot of a replication's state, as a round's statements read and change it. */
public final class Variable {
  private final Value slot;
  private Value value;

  /** A slot that holds {@code old} as the round begins. */
  public Variable(Value old) {
    slot = old;
    value = old;
  }

  /** The leaf that reads its slot. */
  public Value slot() {
    return slot;
  }

  /** What it holds at this point of the round. */
  public Value get() {
    return value;
  }

  public void set(Value next) {
    value = next;
  }

  public void add(Value term) {
    value = value.plus(term);
  }

  /** Adds a·b, rounded once. */
  public void addProduct(Value a, Value b) {
    value = b == b.graph().constant(1) ? value.plus(a) : a.fma(b, value);
  }
}
