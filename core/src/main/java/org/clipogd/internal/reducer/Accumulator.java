package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/**
 * A part of a tally, for which the order of additions and merges cannot matter.
 *
 * @param <A> its own class
 */
interface Accumulator<A> extends Serializable {
  void merge(A other);

  void write(DataOutput out) throws IOException;

  /** Replaces what it holds with what {@link #write} wrote. */
  void read(DataInput in) throws IOException;
}
