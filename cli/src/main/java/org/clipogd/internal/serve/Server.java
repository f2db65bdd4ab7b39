package org.clipogd.internal.serve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.run.Context;

/** The command {@code serve}: the warm worker behind the Python and R packages. */
public final class Server {
  static final List<Command> COMMANDS =
      List.of(
          Command.SIMULATE,
          Command.SCALE,
          Command.PLAN,
          Command.ANALYZE,
          Command.NEXT,
          Command.IMPUTE,
          Command.TRACE,
          Command.DESIGNS,
          Command.ESTIMATORS,
          Command.POPULATIONS,
          Command.MEASURES);

  private Server() {}

  /** Answers requests until the input ends. */
  public static void run(Request options, Context context) throws IOException {
    options.find(RunOptions.CLIENT).ifPresent(ClientWatch::start);
    RequestQueue queue = RequestQueue.open(context.in());
    for (Optional<JsonRequest> next = queue.next(); next.isPresent(); next = queue.next()) {
      new Exchange(next.get(), context).reply();
    }
  }
}
