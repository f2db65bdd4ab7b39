package org.clipogd.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The native C program, compiled for this machine and run on the benchmarks' population. */
final class Yardstick implements AutoCloseable {
  private static final String SOURCE = "clipogd_native.c";
  private static final String DATA = "outcomes.csv";
  private static final Pattern RATE = Pattern.compile("\"rounds_per_second\": ([0-9.e+]+)");

  private final Path folder = Files.createTempDirectory("clipogd-yardstick");

  Yardstick() throws IOException {
    try (InputStream source =
        Objects.requireNonNull(Yardstick.class.getResourceAsStream("/" + SOURCE))) {
      Files.copy(source, folder.resolve(SOURCE));
    }
    Fixture fixture = new Fixture();
    Stream<String> rows =
        IntStream.range(0, Fixture.ROUNDS)
            .mapToObj(i -> (i + 1) + "," + fixture.y1[i] + "," + fixture.y0[i]);
    Files.write(folder.resolve(DATA), Stream.concat(Stream.of("unit,y1,y0"), rows).toList());
  }

  /** Compiles it for an architecture, with the flags that its own header gives. */
  Path compile(String architecture) throws IOException {
    Path program = folder.resolve(architecture);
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
    output(start(command));
    return program;
  }

  /** The summed rate of some copies of a program, run at once. */
  double rate(Path program, int copies) throws IOException {
    List<Process> processes = new ArrayList<>();
    while (processes.size() < copies) {
      processes.add(
          start(List.of(program.toString(), DATA, Integer.toString(Workload.REPLICATIONS))));
    }
    double sum = 0;
    for (Process process : processes) {
      String output = output(process);
      Matcher rate = RATE.matcher(output);
      if (!rate.find()) {
        throw new IOException("The yardstick printed no rate: " + output);
      }
      sum += Double.parseDouble(rate.group(1));
    }
    return sum;
  }

  private Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  /** What a process printed, once it has ended well. */
  static String output(Process process) throws IOException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(output.strip());
    }
    return output;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
