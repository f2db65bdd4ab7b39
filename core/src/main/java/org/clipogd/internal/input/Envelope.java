package org.clipogd.internal.input;

/**
 * A public class's hold on its request. Another module reads that through {@link Envelopes}, and no
 * member of the API shows it.
 *
 * @param <R> the request
 */
public abstract class Envelope<R> {
  /** The request inside. */
  protected final R request;

  /** Holds a request. */
  protected Envelope(R request) {
    this.request = request;
  }
}
