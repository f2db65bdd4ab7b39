package org.clipogd.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import org.clipogd.Progress;
import org.junit.jupiter.api.Test;

class ExchangeTest {
  @Test
  void aCallerWhoWantsNoProgressHasNoneShownForIt() {
    JsonRequest request = new JsonRequest();
    StringWriter out = new StringWriter();
    Exchange exchange = new Exchange(request, out);
    assertThat(exchange.follow(new Progress(1, 2, 1))).isFalse();
    request.values.put(JsonRequest.PROGRESS, false);
    assertThat(exchange.follow(new Progress(1, 2, 1))).isTrue();
    assertThat(out.toString()).isEmpty();
  }
}
