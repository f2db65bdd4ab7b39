package org.clipogd.internal.bench;

import java.io.IOException;
import java.util.List;
import org.clipogd.Kernel;
import org.clipogd.internal.bench.Workload.Setting;
import org.clipogd.internal.message.Numbers;

/**
 * Sweeps of 16 rows on {@code gaussian}, each to one row with as many replications as all of them.
 */
final class SweepRatios {
  private static final int ROUNDS = 1_000_000;

  private SweepRatios() {}

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(int pairs) throws IOException {
    RatioTable table = new RatioTable(pairs, WarmJvm.TWINS);
    try (WarmJvm jvm = new WarmJvm()) {
      add(table, jvm, "clip-ogd", 32, 1);
      add(table, jvm, "clip-ogd", 32, 2);
      add(table, jvm, "clip-ogd", 8, 1);
      // Its step size changes in every round, so its rows share all but their lanes.
      add(table, jvm, "clip-ogd-sc", 32, 1);
    }
    return table.lines();
  }

  private static void add(
      RatioTable table, WarmJvm jvm, String design, int replications, int threads)
      throws IOException {
    Workload rows =
        new Workload(Setting.STEPS, design, Kernel.VECTOR, threads, replications)
            .trials(replications, ROUNDS);
    table.add(
        "16 steps of "
            + design
            + " x "
            + replications
            + " to one row, "
            + Numbers.counted(threads, "thread"),
        jvm.side(rows),
        jvm.side(rows.in(Setting.GAUSSIAN).trials(16 * replications, ROUNDS)));
  }
}
