package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.study.StudyRequest;

/**
 * Whole commands, each in a new JVM through its checkout's launcher. Run it from this project's
 * root.
 */
final class CommandRatios {
  private static final String SMALL =
      "simulate --rounds 1000 --reps 1000 --design bernoulli --design neyman --design clip-ogd"
          + " --design clip-smt";
  private static final String PLAN = "plan --population binary:rate1=0.055,rate0=0.05";
  private static final String TINY_EFFECT =
      "plan --population gaussian:mean1=0.0008,mean0=0,sd1=1,sd0=1";
  private static final String TRACE = "trace --population binary --design clip-sdt --rounds 1e6";
  static final Path HERE = Path.of("");

  private CommandRatios() {}

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(Path release, int pairs) throws IOException {
    // One run builds the jar and fills the disk's cache, and a new JVM has nothing to warm.
    RatioTable table = new RatioTable(pairs, 1);
    table.add(
        "cold simulate, 4 x 1,000 x 1,000, to the release",
        side(HERE, SMALL, 4e6),
        side(release, SMALL, 4e6));
    double rounds = 3.0 * Fixture.ROUNDS * StudyRequest.DEFAULT_REPLICATIONS;
    table.add(
        "cold simulate with no options, to the release",
        side(HERE, "simulate", rounds),
        side(release, "simulate", rounds));
    AnalyzeRatios.add(table, release);
    table.add(
        "cold plan of 0.055 and 0.05, to the release", side(HERE, PLAN, 1), side(release, PLAN, 1));
    table.add(
        "cold plan of 0.051 and 0.05, to that plan",
        side(HERE, PLAN.replace("0.055", "0.051"), 1),
        side(HERE, PLAN, 1));
    table.add(
        "cold plan of 0.0008 deviations, to that plan",
        side(HERE, TINY_EFFECT, 1),
        side(HERE, PLAN, 1));
    table.add(
        "cold plan with five looks, to that plan",
        side(HERE, PLAN + " --looks 5", 1),
        side(HERE, PLAN, 1));
    addNext(table);
    return table.lines();
  }

  private static void addNext(RatioTable table) throws IOException {
    Path log = Files.createTempFile("clipogd-bench", ".csv");
    try {
      NativeBuild.output(
          new ProcessBuilder(words(HERE, List.of(TRACE.split(" "))))
              .redirectOutput(log.toFile())
              .start());
      table.add(
          "next of clip-sdt on 1e6 rows, to analyze",
          side(HERE, List.of("next", log.toString(), "--design=clip-sdt"), 1),
          side(HERE, List.of("analyze", log.toString()), 1));
    } finally {
      Files.delete(log);
    }
  }

  private static List<String> words(Path checkout, List<String> command) {
    return Stream.concat(
            Stream.of(checkout.resolve("clipogd").toAbsolutePath().toString()), command.stream())
        .toList();
  }

  private static Comparison.Side side(Path checkout, String command, double rounds) {
    return side(checkout, List.of(command.split(" ")), rounds);
  }

  /** This many rounds over the time that a command takes. */
  static Comparison.Side side(Path checkout, List<String> command, double rounds) {
    List<String> words = words(checkout, command);
    return () -> {
      long start = System.nanoTime();
      NativeBuild.output(new ProcessBuilder(words).redirectErrorStream(true).start());
      return 1e9 * rounds / (double) (System.nanoTime() - start);
    };
  }
}
