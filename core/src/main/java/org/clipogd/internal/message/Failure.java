package org.clipogd.internal.message;

import org.clipogd.Message;

/** A fault of the surroundings, such as a full disk or a lost cluster. Trying again may work. */
public class Failure extends RuntimeException {
  private final Text message;

  public Failure(Message message, Throwable cause) {
    super(message.text(), cause);
    this.message = (Text) message;
  }

  public Message message() {
    return message;
  }
}
