package org.clipogd.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.clipogd.Progress;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private static String shown(boolean terminal, int seconds) {
    return shown(terminal, seconds, 1e9);
  }

  private static String shown(boolean terminal, int seconds, double doneInASecond) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressDisplay.Style style =
        terminal ? ProgressDisplay.Style.BAR : ProgressDisplay.Style.LINES;
    try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), style, clock::get)) {
      for (int second = 1; second <= seconds; second++) {
        clock.set(TimeUnit.SECONDS.toNanos(second));
        display.show(new Progress(second * doneInASecond, 200e9, 1e9));
      }
    }
    return err.toString();
  }

  @Test
  void aLogGetsOccasionalPlainLines() {
    assertThat(shown(false, 4)).isEmpty();
    assertThat(shown(false, 100))
        .hasLineCount(4)
        .doesNotContain("\r")
        .startsWith("Progress: 2.5%, 1000 million rounds/s, 3 min 15 s left");
  }

  @Test
  void workOfUnknownLengthGetsNoTimeLeft() {
    assertThat(shown(false, 5, 0).strip())
        .isEqualTo("Progress: 1000 million rounds/s, too soon to tell the time left");
  }

  @Test
  void aTerminalGetsABarThatIsWipedAtTheEnd() {
    assertThat(shown(true, 100))
        .contains("\r[############------------] 50.0%", "1 min 40 s left")
        .doesNotContain("\n")
        .endsWith(" ".repeat(79) + "\r");
  }
}
