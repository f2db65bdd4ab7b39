package org.clipogd.internal.bench;

import java.io.IOException;
import java.util.List;
import org.clipogd.Kernel;
import org.clipogd.internal.bench.Workload.Setting;

/** What a population, a measure and a bandit cost as formulas, each in whole studies. */
final class FormulaRatios {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final String CLIP_OGD = "clip-ogd";

  private FormulaRatios() {}

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(int pairs) throws IOException {
    RatioTable table = new RatioTable(pairs);
    try (WarmJvm jvm = new WarmJvm()) {
      table.add(
          "thompson with stabilized to clip-ogd",
          jvm.side(
              Workload.vector("thompson")
                  .under("stabilized")
                  .on(Kernel.VECTOR, Workload.REPLICATIONS / 4)),
          jvm.side(Workload.vector(CLIP_OGD)));
      for (Workload plain :
          List.of(Workload.vector(CLIP_OGD), Workload.vector("clip-sdt").under("hajek"))) {
        table.add(
            plain.design() + " with a path of 100 to none",
            jvm.side(plain.in(Setting.PATH)),
            jvm.side(plain));
      }
      Workload few = new Workload(Setting.LONG_GAUSSIAN, CLIP_OGD, Kernel.VECTOR, CORES, 32);
      table.add(
          "gaussian as a formula to the built-in, 32 x 3e7",
          jvm.side(few.in(Setting.LONG_FORMULA)),
          jvm.side(few));
    }
    return table.lines();
  }
}
