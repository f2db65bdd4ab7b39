package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.Kernel;
import org.clipogd.internal.bench.Workload.Setting;
import org.clipogd.internal.compiler.LoopShape;

/** Each design on one thread, to the same request on release 1.1.0 or a later one. */
final class ReleaseRatios {
  private static final int FEW = 32;

  /** A design and its estimator, and by how much their replications are cut to save time. */
  private record Case(String design, String estimator, int cut) {
    Workload wide() {
      Setting setting =
          switch (design) {
            case "sigmoid-ftrl" -> Setting.LINEAR;
            case "mgate" -> Setting.GROUPED;
            default -> Setting.FIXTURE;
          };
      return new Workload(
          setting, design, Kernel.VECTOR, 1, Workload.REPLICATIONS / 2 / cut, estimator);
    }
  }

  private static final List<Case> ROWS =
      List.of(
          new Case("clip-ogd", "ht", 1),
          new Case("clip-ogd", "aipw", 1),
          new Case("clip-sdt", "aipw", 1),
          new Case("clip-sdt", "hajek", 1),
          new Case("bernoulli", "ht", 1),
          new Case("bernoulli", "hajek", 1),
          new Case("clip-ogd-sc", "ht", 1),
          new Case("clip-ogd:batch=20", "ht", 2),
          new Case("clip-ogd:delay=20", "ht", 2),
          new Case("clip-smt", "ht", 2),
          new Case("optrack", "ht", 8),
          new Case("etc", "ht", 1),
          new Case("dbcd", "ht", 4),
          new Case("exp3:mix=1", "ht", 4),
          new Case("sigmoid-ftrl", "ridge", 8),
          new Case("mgate", "ht", 4),
          new Case(OwnDesigns.LEADER, "ht", 4));

  private ReleaseRatios() {}

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(Path jar, int pairs) throws IOException {
    RatioTable table = new RatioTable(pairs);
    try (WarmJvm now = new WarmJvm();
        WarmJvm then = WarmJvm.ofRelease(jar)) {
      Map<String, Workload> workloads = new LinkedHashMap<>();
      for (Case row : ROWS) {
        String name = row.design + " with " + row.estimator;
        Workload wide = row.wide();
        workloads.put(name, wide);
        workloads.put("  32 replications of " + name, wide.on(Kernel.VECTOR, FEW));
        workloads.put("  scalar " + name, wide.on(Kernel.SCALAR, wide.replications() / 4));
      }
      workloads.put(
          "clip-ogd on two threads",
          new Workload(Setting.FIXTURE, "clip-ogd", Kernel.VECTOR, 2, 2 * Workload.REPLICATIONS));
      workloads.put(
          "a Policy",
          Workload.scalar(OwnDesigns.LEADER_POLICY).on(Kernel.SCALAR, LoopShape.MOST_LANES));
      workloads.put(
          "an edited formula's first study, 1,000 replications",
          new Workload(Setting.EDITED, OwnDesigns.LEADER, Kernel.AUTO, 2, 1000));
      Workload plain = Workload.vector("clip-ogd");
      Workload redrawn = Workload.vector("clip-sdt").under("means").in(Setting.REDRAWN_BINARY);
      workloads.put("clip-ogd at T = 100", plain.trials(300_000, 100));
      workloads.put("  scalar", plain.on(Kernel.SCALAR, 0).trials(100_000, 100));
      workloads.put("clip-sdt on redrawn units at T = 100", redrawn.trials(100_000, 100));
      workloads.put("  at T = 17,334", redrawn.trials(2048, Fixture.ROUNDS));
      workloads.put("clip-ogd with a path of 100 points", plain.in(Setting.PATH));
      workloads.put("clip-ogd with 20 looks", plain.in(Setting.LOOKS));
      for (Map.Entry<String, Workload> each : workloads.entrySet()) {
        table.add(each.getKey(), now.side(each.getValue()), then.side(each.getValue()));
      }
    }
    return table.lines();
  }
}
