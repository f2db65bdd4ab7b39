package org.clipogd.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The native C program, compiled for this machine and run on the benchmarks' population. */
final class Yardstick implements AutoCloseable {
  private static final String SOURCE = "clipogd_native.c";
  private static final String DATA = "outcomes.csv";
  private static final Pattern RATE = Pattern.compile("\"rounds_per_second\": ([0-9.e+]+)");

  private final Workshop workshop = new Workshop(SOURCE);

  Yardstick() throws IOException {
    Fixture fixture = new Fixture();
    Stream<String> rows =
        IntStream.range(0, Fixture.ROUNDS)
            .mapToObj(i -> (i + 1) + "," + fixture.y1[i] + "," + fixture.y0[i]);
    Files.write(workshop.file(DATA), Stream.concat(Stream.of("unit,y1,y0"), rows).toList());
  }

  /** Compiles it for an architecture, with the flags that its own header gives. */
  Path compile(String architecture) throws IOException {
    Path program = workshop.file(architecture);
    List<String> command =
        new ArrayList<>(
            List.of(
                "cc",
                "-O3",
                "-march=" + architecture,
                "-ffast-math",
                SOURCE,
                "-lm",
                "-o",
                program.toString()));
    if (Ratios.IS_X86) {
      command.add("-mprefer-vector-width=512");
    }
    Workshop.output(workshop.start(command));
    return program;
  }

  /** The summed rate of some copies of a program, run at once. */
  double rate(Path program, int copies) throws IOException {
    List<Process> processes = new ArrayList<>();
    while (processes.size() < copies) {
      processes.add(
          workshop.start(
              List.of(program.toString(), DATA, Integer.toString(Workload.REPLICATIONS))));
    }
    double sum = 0;
    for (Process process : processes) {
      String output = Workshop.output(process);
      Matcher rate = RATE.matcher(output);
      if (!rate.find()) {
        throw new IOException("The yardstick printed no rate: " + output);
      }
      sum += Double.parseDouble(rate.group(1));
    }
    return sum;
  }

  @Override
  public void close() throws IOException {
    workshop.close();
  }
}
