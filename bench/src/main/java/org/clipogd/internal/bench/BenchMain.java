package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The entry point of {@code bench.jar}. */
public final class BenchMain {
  private static final int PAIRS = 21;

  private BenchMain() {}

  /**
   * Runs the benchmarks: with no arguments, JMH's and then the paired ratios.
   *
   * <ul>
   *   <li>{@code ratios [PAIRS]} runs only those ratios.
   *   <li>{@code formulas [PAIRS]} runs those of a population, a measure and a bandit as formulas.
   *   <li>{@code short [PAIRS]} runs those of short trials, on fresh units and on fixed ones.
   *   <li>{@code looks [PAIRS]} runs those of studies with looks.
   *   <li>{@code sweeps [PAIRS]} runs those of sweeps with few replications in each row.
   *   <li>{@code ceiling [DESIGN ESTIMATOR] [PAIRS]} pairs kernels with their own graphs in C.
   *   <li>{@code c DESIGN ESTIMATOR} prints that C.
   *   <li>{@code against JAR [PAIRS]} pairs each design with an earlier release's.
   *   <li>{@code commands CHECKOUT [PAIRS]} does so for whole commands.
   *   <li>Any other arguments go to JMH.
   * </ul>
   */
  public static void main(String[] arguments) throws IOException, RunnerException {
    try {
      run(arguments).forEach(System.out::println);
    } catch (IllegalArgumentException e) {
      System.err.println("Error: " + e.getMessage());
      System.exit(2);
    }
  }

  private static List<String> run(String[] arguments) throws IOException, RunnerException {
    if (arguments.length == 0) {
      new Runner(new OptionsBuilder().shouldFailOnError(true).build()).run();
      System.out.println("\nJMH's ops/us are millions a second.");
      return Ratios.measure(PAIRS);
    }
    return switch (arguments[0]) {
      case "ratios" -> Ratios.measure(pairs(arguments, 1));
      case "formulas" -> FormulaRatios.measure(pairs(arguments, 1));
      case "short" -> ShortTrialRatios.measure(pairs(arguments, 1));
      case "looks" -> LookRatios.measure(pairs(arguments, 1));
      case "sweeps" -> SweepRatios.measure(pairs(arguments, 1));
      case "ceiling" ->
          arguments.length > 2
              ? CeilingRatios.measure(
                  List.of(CeilingRatios.row(arguments[1], arguments[2])), pairs(arguments, 3))
              : CeilingRatios.measure(CeilingRatios.ROWS, pairs(arguments, 1));
      case "c" -> {
        require(
            arguments.length == 3, "c needs a design and an estimator, such as clip-sdt hajek.");
        yield List.of(CeilingRatios.source(CeilingRatios.row(arguments[1], arguments[2])));
      }
      case "against" -> {
        require(
            arguments.length > 1 && Files.isRegularFile(Path.of(arguments[1])),
            "against needs the path of an earlier release's clipogd.jar.");
        yield ReleaseRatios.measure(Path.of(arguments[1]), pairs(arguments, 2));
      }
      case "commands" -> {
        require(
            arguments.length > 1
                && Files.isRegularFile(Path.of(arguments[1], "clipogd"))
                && Files.isRegularFile(Path.of("clipogd")),
            "commands needs the path of an earlier release's checkout, and must run from this one's"
                + " root.");
        yield CommandRatios.measure(Path.of(arguments[1]), pairs(arguments, 2));
      }
      default -> {
        org.openjdk.jmh.Main.main(arguments);
        yield List.of();
      }
    };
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
      throw new IllegalArgumentException(problem);
    }
  }
}
