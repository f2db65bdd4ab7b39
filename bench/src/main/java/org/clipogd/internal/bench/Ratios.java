package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clipogd.Kernel;
import org.clipogd.internal.bench.Workload.Setting;
import org.clipogd.internal.design.Designs;
import org.clipogd.internal.design.RuleFactory;
import org.clipogd.internal.input.Entry;

/** The headline ratios, each of whole studies through the public API. */
final class Ratios {
  static final boolean IS_X86 = System.getProperty("os.arch", "").matches("amd64|x86_64");

  private static final String CLIP_OGD = "clip-ogd";
  private static final int FEW = 256;
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final Workload ONE_THREAD = Workload.vector(CLIP_OGD);

  private final RatioTable table;

  private Ratios(int pairs) {
    table = new RatioTable(pairs);
  }

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(int pairs) throws IOException {
    Ratios ratios = new Ratios(pairs);
    try (WarmJvm fresh = new WarmJvm();
        WarmJvm used = new WarmJvm()) {
      Workload twoThreads =
          new Workload(Setting.FIXTURE, CLIP_OGD, Kernel.VECTOR, 2, 2 * Workload.REPLICATIONS);

      ratios.table.add("two threads to one", fresh.side(twoThreads), fresh.side(ONE_THREAD));
      playOtherDesigns(used);
      ratios.table.add(
          "clip-ogd after every other design to a fresh JVM",
          used.side(ONE_THREAD),
          fresh.side(ONE_THREAD));
      // By now the fresh JVMs' compilers are idle, and take no core from either side.
      ratios.againstNative(fresh.side(ONE_THREAD));
      ratios.amongDesigns(used);
      ratios.amongEstimators(used);
      ratios.amongKernels(used);
    }
    return ratios.table.lines();
  }

  private void againstNative(Comparison.Side oneThread) {
    try (Yardstick yardstick = new Yardstick("clipogd_native.c")) {
      Object[] study = {yardstick.writeOutcomes(), Workload.REPLICATIONS};
      Path best = yardstick.compile("native");
      table.add(
          "clip-ogd on one thread to native C", oneThread, () -> yardstick.rate(best, 1, study));
      if (IS_X86) {
        Path haswell = yardstick.compile("haswell");
        try (WarmJvm narrow = new WarmJvm("-XX:UseAVX=2")) {
          table.add(
              "the same with AVX2 only",
              narrow.side(ONE_THREAD),
              () -> yardstick.rate(haswell, 1, study));
        }
      }
      table.add(
          "two native processes to one (the machine's limit)",
          () -> yardstick.rate(best, 2, study),
          () -> yardstick.rate(best, 1, study));
    } catch (IOException e) {
      table.note(Yardstick.excuse(e));
    }
  }

  /** Last in line, Clip-OGD's kernel is compiled from profiles that all the others have shaped. */
  private static void playOtherDesigns(WarmJvm jvm) throws IOException {
    for (Entry<RuleFactory> design : Designs.CATALOG.entries()) {
      jvm.side(
              Workload.vector(
                  design.name().startsWith(CLIP_OGD)
                      ? design.name() + ":batch=5,delay=9"
                      : design.name()))
          .rate();
    }
  }

  private void amongDesigns(WarmJvm jvm) throws IOException {
    for (String design : List.of("clip-ogd-sc", "clip-smt", "bernoulli")) {
      add(jvm, design + " to clip-ogd", Workload.vector(design), ONE_THREAD);
    }
    add(jvm, "clip-ogd with aipw to clip-ogd", ONE_THREAD.under("aipw"), ONE_THREAD);
    add(
        jvm,
        "bernoulli with hajek to clip-ogd",
        Workload.vector("bernoulli").under("hajek"),
        ONE_THREAD);
    add(
        jvm,
        "clip-sdt with aipw to clip-ogd",
        Workload.vector("clip-sdt").under("aipw"),
        ONE_THREAD);
    add(
        jvm,
        "sigmoid-ftrl with ridge on 3 covariates to clip-ogd",
        new Workload(
            Setting.LINEAR, "sigmoid-ftrl", Kernel.VECTOR, 1, Workload.REPLICATIONS / 4, "ridge"),
        ONE_THREAD);
    add(
        jvm,
        "mgate on 2 groups to clip-ogd",
        new Workload(Setting.GROUPED, "mgate", Kernel.VECTOR, 1, Workload.REPLICATIONS / 4),
        ONE_THREAD);
    add(
        jvm,
        "Clip-OGD typed as a formula to the built-in",
        Workload.vector(OwnDesigns.TYPED_CLIP_OGD),
        ONE_THREAD);
    add(
        jvm,
        "the example formula to its Policy",
        Workload.vector(OwnDesigns.LEADER),
        Workload.scalar(OwnDesigns.LEADER_POLICY));
    add(
        jvm,
        "32 replications of 3e7 rounds to 16,384 of 17,334",
        new Workload(Setting.LONG_GAUSSIAN, CLIP_OGD, Kernel.VECTOR, CORES, 32),
        new Workload(Setting.GAUSSIAN, CLIP_OGD, Kernel.VECTOR, CORES, 2 * Workload.REPLICATIONS));
  }

  private void amongEstimators(WarmJvm jvm) throws IOException {
    Workload coin =
        new Workload(Setting.ONE_COVARIATE, "bernoulli", Kernel.VECTOR, 1, Workload.REPLICATIONS);
    add(jvm, "bernoulli with means to hajek", coin.under("means"), coin.under("hajek"));
    add(jvm, "bernoulli with ols on 1 covariate to hajek", coin.under("ols"), coin.under("hajek"));
  }

  private void amongKernels(WarmJvm jvm) throws IOException {
    Workload textbook = new Workload(Setting.TEXTBOOK, CLIP_OGD, Kernel.SCALAR, 1, FEW);
    add(
        jvm,
        "a formula of 300 operations to its scalar kernel",
        Workload.vector(OwnDesigns.LONG_FORMULA),
        Workload.scalar(OwnDesigns.LONG_FORMULA));
    add(jvm, "the scalar kernel to the textbook loop", Workload.scalar(CLIP_OGD), textbook);
    add(jvm, "the vector kernel to the textbook loop", ONE_THREAD, textbook);
  }

  private void add(WarmJvm jvm, String title, Workload subject, Workload baseline)
      throws IOException {
    table.add(title, jvm.side(subject), jvm.side(baseline));
  }
}
