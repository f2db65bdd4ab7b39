package org.clipogd.internal.bench;

import java.io.IOException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * The entry point of {@code bench.jar}. With no arguments it runs every JMH benchmark and then the
 * paired ratios; {@code ratios [PAIRS]} runs only those; any other arguments go to JMH.
 */
public final class BenchMain {
  private static final int PAIRS = 21;

  private BenchMain() {}

  /** Runs the benchmarks. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    if (arguments.length == 0) {
      new Runner(new OptionsBuilder().shouldFailOnError(true).build()).run();
      System.out.println("\nJMH's ops/us are millions a second.");
      printRatios(PAIRS);
    } else if (!arguments[0].equals("ratios")) {
      org.openjdk.jmh.Main.main(arguments);
    } else if (arguments.length == 1) {
      printRatios(PAIRS);
    } else if (arguments.length == 2 && arguments[1].matches("[7-9]|[1-9]\\d{1,3}")) {
      printRatios(Integer.parseInt(arguments[1]));
    } else {
      System.err.println("Error: ratios takes one number of pairs, from 7 to 9999.");
      System.exit(2);
    }
  }

  private static void printRatios(int pairs) throws IOException {
    Ratios.measure(pairs).forEach(System.out::println);
  }
}
