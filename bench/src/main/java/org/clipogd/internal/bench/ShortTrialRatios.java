package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Studies of many short trials, on one thread: fresh units to C, and fixed units to a long run. */
final class ShortTrialRatios {
  /** The replication-rounds of a study on fresh units, which take a quarter of a second or so. */
  private static final int WORK = 100_000_000;

  private ShortTrialRatios() {}

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(int pairs) throws IOException {
    RatioTable table = new RatioTable(pairs);
    Workload longRun = Workload.vector("clip-ogd");
    Workload binary = Workload.vector("clip-sdt").under("means").in(Workload.Setting.FRESH_BINARY);
    try (WarmJvm jvm = new WarmJvm()) {
      try (Yardstick yardstick = new Yardstick("fresh_native.c")) {
        Path program = yardstick.compile("native");
        for (Workload ours :
            List.of(
                longRun.in(Workload.Setting.FRESH_GAUSSIAN).trials(WORK / 1000, 1000),
                binary.trials(WORK / 100, 100),
                binary.trials(WORK / 1000, 1000))) {
          readManyTrials(jvm, ours);
          String law = ours.setting() == Workload.Setting.FRESH_BINARY ? "binary" : "gaussian";
          table.add(
              "fresh " + law + ", " + ours.design() + ", T = " + ours.rounds() + ", to native C",
              jvm.side(ours),
              () -> yardstick.rate(program, 1, law, ours.rounds(), ours.replications()));
        }
      } catch (IOException e) {
        table.note(Yardstick.excuse(e));
      }
      for (int rounds : new int[] {100, 20}) {
        table.add(
            "fixed units, clip-ogd, T = " + rounds + " to T = " + Fixture.ROUNDS,
            jvm.side(longRun.trials(WORK / rounds, rounds)),
            jvm.side(longRun));
      }
    }
    return table.lines();
  }

  /** A JVM is warm once it has read enough replications to do that on vectors too. */
  private static void readManyTrials(WarmJvm jvm, Workload workload) throws IOException {
    Comparison.Side brief = jvm.side(workload.trials(WORK / 50, 10));
    for (int twin = 0; twin < WarmJvm.TWINS; twin++) {
      brief.rate();
    }
  }
}
