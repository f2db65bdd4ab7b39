package org.clipogd.internal.design;

import java.io.Serializable;
import java.util.List;

/** A design's round as expressions. It drives the kernels, live experiments and traces alike. */
public interface Statement extends Serializable {
  /** States one round: it works out a probability, flips the coin once, and learns the outcome. */
  void state(Round round);

  /** The names of what it reports. */
  default List<String> reports() {
    return List.of();
  }
}
