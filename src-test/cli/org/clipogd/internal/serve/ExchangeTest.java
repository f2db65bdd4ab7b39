package org.clipogd.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.clipogd.Progress;
import org.clipogd.RunObserver;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Engines;
import org.clipogd.internal.run.ProgressDisplay;
import org.junit.jupiter.api.Test;

class ExchangeTest {
  @Test
  void aCallerWhoWantsNoProgressHasNoneShownForIt() {
    JsonRequest request = new JsonRequest();
    StringWriter out = new StringWriter();
    Context server =
        new Context(
            InputStream.nullInputStream(),
            out,
            new PrintWriter(out),
            ProgressDisplay.Style.BAR,
            Engines.LOCAL,
            RunObserver.NONE);

    assertThat(new Exchange(request, server).context.progress())
        .isEqualTo(ProgressDisplay.Style.LINES);
    request.values.put(JsonRequest.PROGRESS, false);
    Exchange quiet = new Exchange(request, server);
    quiet.onProgress(new Progress(1, 2, 1));

    assertThat(quiet.context.progress()).isEqualTo(ProgressDisplay.Style.NONE);
    assertThat(out.toString()).isEmpty();
  }
}
