package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The headline ratios, each of whole studies through the public API. */
final class Ratios {
  static final boolean IS_X86 = System.getProperty("os.arch", "").matches("amd64|x86_64");

  private final int pairs;
  private final List<String> lines = new ArrayList<>(List.of(Comparison.HEADER));

  private Ratios(int pairs) {
    this.pairs = pairs;
  }

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(int pairs) throws IOException {
    Ratios ratios = new Ratios(pairs);
    try (WarmJvm fresh = new WarmJvm()) {
      Comparison.Side oneThread = () -> fresh.rate(Workload.ONE_THREAD);
      ratios.againstNative(oneThread);
      ratios.add("two threads to one", () -> fresh.rate(Workload.TWO_THREADS), oneThread);
      ratios.withinJava(oneThread);
    }
    ratios.lines.add(
        pairs
            + " pairs each, on Java "
            + Runtime.version()
            + " with "
            + Runtime.getRuntime().availableProcessors()
            + " processors.");
    return ratios.lines;
  }

  private void againstNative(Comparison.Side oneThread) {
    try (Yardstick yardstick = new Yardstick()) {
      Path best = yardstick.compile("native");
      add("clip-ogd on one thread to native C", oneThread, () -> yardstick.rate(best, 1));
      if (IS_X86) {
        Path haswell = yardstick.compile("haswell");
        try (WarmJvm narrow = new WarmJvm("-XX:UseAVX=2")) {
          add(
              "the same with AVX2 only",
              () -> narrow.rate(Workload.ONE_THREAD),
              () -> yardstick.rate(haswell, 1));
        }
      }
      add(
          "two native processes to one (the machine's limit)",
          () -> yardstick.rate(best, 2),
          () -> yardstick.rate(best, 1));
    } catch (IOException e) {
      lines.add(
          "The native yardstick needs a C compiler named cc, and did not run: " + e.getMessage());
    }
  }

  private void withinJava(Comparison.Side oneThread) throws IOException {
    try (WarmJvm used = new WarmJvm()) {
      used.rate(Workload.OTHER_DESIGNS);
      add(
          "clip-ogd after every other design to a fresh JVM",
          () -> used.rate(Workload.ONE_THREAD),
          oneThread);
      add(used, "clip-ogd-sc to clip-ogd", Workload.STRONGLY_CONVEX, Workload.ONE_THREAD);
      add(used, "clip-smt to clip-ogd", Workload.TRACKING, Workload.ONE_THREAD);
      add(
          used,
          "256 replications on gaussian to 256 on a file",
          Workload.FEW_ON_GAUSSIAN,
          Workload.FEW_ON_A_FILE);
      add(used, "the scalar kernel to the textbook loop", Workload.SCALAR, Workload.TEXTBOOK);
      add(used, "the vector kernel to the textbook loop", Workload.ONE_THREAD, Workload.TEXTBOOK);
    }
  }

  private void add(WarmJvm jvm, String title, Workload subject, Workload baseline)
      throws IOException {
    add(title, () -> jvm.rate(subject), () -> jvm.rate(baseline));
  }

  private void add(String title, Comparison.Side subject, Comparison.Side baseline)
      throws IOException {
    System.err.println("Measuring " + title + " ...");
    lines.add(Comparison.measure(title, pairs, subject, baseline).line());
  }
}
