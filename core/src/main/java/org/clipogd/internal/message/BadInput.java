package org.clipogd.internal.message;

import org.clipogd.Message;

/** A mistake of the caller's. The command line shows it without a stack trace. */
public final class BadInput extends IllegalArgumentException {
  private final Text message;

  public BadInput(Message message) {
    super(message.text());
    this.message = (Text) message;
  }

  public Message message() {
    return message;
  }

  /** Returns this refusal with the name of a file or a data frame before its message. */
  public BadInput within(String source) {
    return new BadInput(Text.of("%s: %s", source, message));
  }
}
