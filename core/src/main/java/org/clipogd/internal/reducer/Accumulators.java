package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Accumulators of one kind, as many as the population has a use for. They are made as they are
 * first needed, so an empty tally needs no population. Not thread-safe.
 *
 * @param <A> the kind
 */
final class Accumulators<A extends Accumulator<A>> implements Accumulator<Accumulators<A>> {
  /**
   * Makes an empty one.
   *
   * @param <A> the kind
   */
  interface Maker<A> extends Supplier<A>, Serializable {}

  private final Maker<A> maker;
  private final List<A> all = new ArrayList<>();

  Accumulators(Maker<A> maker) {
    this.maker = maker;
  }

  A get(int index) {
    while (all.size() <= index) {
      all.add(maker.get());
    }
    return all.get(index);
  }

  Stream<A> stream() {
    return all.stream();
  }

  @Override
  public void merge(Accumulators<A> other) {
    for (int i = 0; i < other.all.size(); i++) {
      get(i).merge(other.all.get(i));
    }
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(all.size());
    for (A each : all) {
      each.write(out);
    }
  }

  @Override
  public void read(DataInput in) throws IOException {
    int size = in.readInt();
    for (int i = 0; i < size; i++) {
      get(i).read(in);
    }
  }
}
