package org.clipogd.internal.engine;

import java.util.function.Function;

/**
 * Lets another module move the API's engine to its own backend, with no member of the API showing
 * it.
 *
 * @param <E> the engine
 */
public abstract class BackendHost<E> {
  final Function<Backend.Factory, E> mover;

  /** Takes what copies the engine onto another backend. */
  protected BackendHost(Function<Backend.Factory, E> mover) {
    this.mover = mover;
  }
}
