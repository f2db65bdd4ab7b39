package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * The entry point of {@code bench.jar}. With no arguments it runs every JMH benchmark and then the
 * paired ratios; {@code ratios [PAIRS]} runs only those; {@code against JAR [PAIRS]} pairs each
 * design with an earlier release's; {@code commands CHECKOUT [PAIRS]} does so for whole commands;
 * any other arguments go to JMH.
 */
public final class BenchMain {
  private static final int PAIRS = 21;

  private BenchMain() {}

  /** Runs the benchmarks. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    if (arguments.length == 0) {
      new Runner(new OptionsBuilder().shouldFailOnError(true).build()).run();
      System.out.println("\nJMH's ops/us are millions a second.");
      Ratios.measure(PAIRS).forEach(System.out::println);
    } else if (arguments[0].equals("ratios")) {
      Ratios.measure(pairs(arguments, 1)).forEach(System.out::println);
    } else if (arguments[0].equals("against")) {
      require(
          arguments.length > 1 && Files.isRegularFile(Path.of(arguments[1])),
          "against needs the path of an earlier release's clipogd.jar.");
      ReleaseRatios.measure(Path.of(arguments[1]), pairs(arguments, 2))
          .forEach(System.out::println);
    } else if (arguments[0].equals("commands")) {
      require(
          arguments.length > 1
              && Files.isRegularFile(Path.of(arguments[1], "clipogd"))
              && Files.isRegularFile(Path.of("clipogd")),
          "commands needs the path of an earlier release's checkout, and must run from this one's"
              + " root.");
      CommandRatios.measure(Path.of(arguments[1]), pairs(arguments, 2))
          .forEach(System.out::println);
    } else {
      org.openjdk.jmh.Main.main(arguments);
    }
  }

  private static int pairs(String[] arguments, int at) {
    if (arguments.length == at) {
      return PAIRS;
    }
    require(
        arguments.length == at + 1 && arguments[at].matches("[7-9]|[1-9]\\d{1,3}"),
        arguments[0] + " takes one number of pairs, from 7 to 9999.");
    return Integer.parseInt(arguments[at]);
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      System.err.println("Error: " + problem);
      System.exit(2);
    }
  }
}
