package org.clipogd.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** How a command ended. */
public record Outcome(int status, String out, String err) {

  /** The standard output of a command that must have succeeded. */
  public String succeeded() {
    assertThat(status).as("exit status, after %s%s", err, status == 0 ? "" : out).isZero();
    return out;
  }

  /** Asserts a refusal: status 2, no results, no stack trace, and a message with these parts. */
  public void refused(String... parts) {
    assertThat(status).as("exit status, after %s", err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains("Error: ").doesNotContain("\tat ").contains(parts);
  }
}
