package org.clipogd.internal.input;

/** Opens an {@link Envelope}. A static method of that class would be inherited into the API. */
public final class Envelopes {
  private Envelopes() {}

  /** The request inside. */
  public static <R> R open(Envelope<R> envelope) {
    return envelope.request;
  }
}
