package org.clipogd.internal.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** {@code analyze} of a long file, as a whole command, to an earlier release's. */
final class AnalyzeRatios {
  private static final int ROWS = 10_000_000;

  private AnalyzeRatios() {}

  /** Adds its line to a table. The release reads the same file, and uses no covariate. */
  static void add(RatioTable table, Path release) throws IOException {
    Path log = Files.createTempFile("clipogd-bench", ".csv");
    try {
      write(log);
      List<String> plain = List.of("analyze", log.toString(), "--p", "0.5");
      List<String> adjusted =
          Stream.concat(plain.stream(), Stream.of("--covariate=age", "--covariate=before"))
              .toList();
      table.add(
          "analyze, 1e7 rows, 2 covariates, to the release's 0",
          CommandRatios.side(CommandRatios.HERE, adjusted, ROWS),
          CommandRatios.side(release, plain, ROWS));
    } finally {
      Files.delete(log);
    }
  }

  /** An export as a shop would have it. Its ids are searched for repeats. */
  private static void write(Path log) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (BufferedWriter out = Files.newBufferedWriter(log)) {
      out.write("user_id,z,y,age,before\n");
      for (int row = 1; row <= ROWS; row++) {
        int z = random.nextInt(2);
        int before = random.nextInt(10_000);
        int cents = before + 20 * z + random.nextInt(5000);
        out.write(
            row
                + ","
                + z
                + ","
                + cents / 100.0
                + ","
                + random.nextInt(18, 80)
                + ","
                + before / 100.0
                + "\n");
      }
    }
  }
}
