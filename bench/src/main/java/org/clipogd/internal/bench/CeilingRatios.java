package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.clipogd.Kernel;

/** Kernels on one thread, each to the fastest shape of its {@link Ceiling}. */
final class CeilingRatios {
  /** Short and long designs, under light and heavy estimators. */
  static final List<Workload> ROWS =
      List.of(
          row("clip-ogd", "ht"),
          row(OwnDesigns.TYPED_CLIP_OGD, "ht"),
          row("clip-ogd", "aipw"),
          row("bernoulli", "hajek"),
          row("clip-sdt", "aipw"),
          row("clip-sdt", "hajek"),
          row("clip-smt", "ht"),
          row(OwnDesigns.LEADER, "ht"),
          row("sigmoid-ftrl", "ridge"));

  /** A shape is judged by the best of this many runs. */
  private static final int TRIES = 5;

  private CeilingRatios() {}

  static Workload row(String design, String estimator) {
    return new Workload(
        Workload.Setting.TILES, design, Kernel.VECTOR, 1, Workload.REPLICATIONS / 4, estimator);
  }

  /** A row's graph as C, in the shape that is the shortest to read. */
  static String source(Workload row) throws IOException {
    try (WarmJvm jvm = new WarmJvm();
        Ceiling ceiling = new Ceiling(row, width(jvm))) {
      return ceiling.source(CSource.Shape.ALL.get(0));
    }
  }

  /** The width of the kernels' vectors, which the C must have too. */
  private static int width(WarmJvm jvm) throws IOException {
    int width = jvm.width();
    if (!Ratios.IS_X86 || width < 4) {
      throw new IllegalArgumentException(
          "The ceiling needs an x86 processor with AVX2 or AVX-512.");
    }
    return width;
  }

  /** Measures some rows, and returns the lines of their table. */
  static List<String> measure(List<Workload> rows, int pairs) throws IOException {
    RatioTable table = new RatioTable(pairs);
    try (WarmJvm jvm = new WarmJvm()) {
      int width = width(jvm);
      double logs = 0;
      for (Workload row : rows) {
        try (Ceiling ceiling = new Ceiling(row, width)) {
          Map<CSource.Shape, Path> programs = new LinkedHashMap<>();
          for (CSource.Shape shape : CSource.Shape.ALL) {
            programs.put(shape, ceiling.compile(ceiling.source(shape)));
          }
          Map.Entry<CSource.Shape, Path> best = fastest(ceiling, programs, row);
          String title = row.design() + " with " + row.estimator() + " to C, " + best.getKey();
          logs +=
              Math.log(
                  table.add(
                      title,
                      jvm.side(row),
                      () -> ceiling.rate(best.getValue(), row.replications())));
        }
      }
      table.note(
          String.format(
              Locale.ROOT,
              "%-52s %6.2f",
              "geometric mean, on vectors of " + Double.SIZE * width + " bits",
              Math.exp(logs / rows.size())));
    }
    return table.lines();
  }

  private static Map.Entry<CSource.Shape, Path> fastest(
      Ceiling ceiling, Map<CSource.Shape, Path> programs, Workload row) throws IOException {
    TreeMap<Double, Map.Entry<CSource.Shape, Path>> byRate = new TreeMap<>();
    for (int i = 0; i < TRIES; i++) {
      for (Map.Entry<CSource.Shape, Path> each : programs.entrySet()) {
        byRate.put(ceiling.rate(each.getValue(), row.replications() / 4), each);
      }
    }
    return byRate.lastEntry().getValue();
  }
}
