package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Each design on one thread, to the same request on an earlier release's jar. */
final class ReleaseRatios {
  private static final List<String> DESIGNS =
      List.of(
          "clip-ogd",
          "clip-ogd-sc",
          "clip-ogd:batch=20",
          "clip-ogd:delay=20",
          "clip-smt",
          "bernoulli",
          "neyman",
          "etc",
          "dbcd",
          "exp3:mix=1");

  private ReleaseRatios() {}

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(Path jar, int pairs) throws IOException {
    RatioTable table = new RatioTable(pairs);
    try (WarmJvm now = new WarmJvm();
        WarmJvm then = WarmJvm.ofRelease(jar)) {
      for (String design : DESIGNS) {
        Workload workload = Workload.vector(design);
        table.add(design + " to the release", now.side(workload), then.side(workload));
      }
      for (String design : DESIGNS) {
        Workload workload = Workload.scalar(design);
        table.add("scalar " + design + " to the release", now.side(workload), then.side(workload));
      }
      Workload policy = Workload.scalar(OwnDesigns.LEADER_POLICY);
      table.add("a Policy to the release", now.side(policy), then.side(policy));
      table.add(
          "the example formula to the release's Policy",
          now.side(Workload.vector(OwnDesigns.LEADER)),
          then.side(policy));
    }
    return table.lines();
  }
}
