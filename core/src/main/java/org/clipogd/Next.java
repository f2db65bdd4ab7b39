package org.clipogd;

import java.util.AbstractList;
import java.util.List;

/**
 * What a design asks for in the round after a log's last.
 *
 * @param round that round, from 1
 * @param probability its probability of treatment. The caller flips the coin, and logs the
 *     probability that it used.
 * @param pending the rows whose outcomes have yet to arrive
 * @param warnings what a reader must know before using it
 */
public record Next(long round, double probability, long pending, List<String> warnings) {
  /** Keeps a copy of the warnings. */
  public Next {
    warnings = warnings instanceof Texts ? warnings : List.copyOf(warnings);
  }

  /** Returns an answer whose warnings are the texts of these messages. */
  public static Next of(long round, double probability, long pending, List<Message> messages) {
    return new Next(round, probability, pending, new Texts(List.copyOf(messages)));
  }

  /** Returns the warnings with their codes, or none if this answer was made from plain texts. */
  public List<Message> messages() {
    return warnings instanceof Texts texts ? texts.messages : List.of();
  }

  /** Carries the messages, because another component would break programs' record patterns. */
  private static final class Texts extends AbstractList<String> {
    private final List<Message> messages;

    Texts(List<Message> messages) {
      this.messages = messages;
    }

    @Override
    public String get(int index) {
      return messages.get(index).text();
    }

    @Override
    public int size() {
      return messages.size();
    }
  }
}
