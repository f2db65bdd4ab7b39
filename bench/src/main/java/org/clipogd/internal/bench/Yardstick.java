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

/** A native C program among this jar's resources, compiled for this machine. */
final class Yardstick implements AutoCloseable {
  private static final Pattern RATE = Pattern.compile("\"rounds_per_second\": ([0-9.e+]+)");

  private final String source;
  private final NativeBuild workshop;

  Yardstick(String source) throws IOException {
    this.source = source;
    workshop = new NativeBuild(source);
  }

  /** What a table says in place of the rows that need a yardstick which failed. */
  static String excuse(IOException failure) {
    return "The native yardstick needs a C compiler named cc, and did not run: "
        + failure.getMessage();
  }

  /** Writes the benchmarks' population where the program finds it, and returns the file's name. */
  String writeOutcomes() throws IOException {
    String name = "outcomes.csv";
    Fixture fixture = new Fixture();
    Stream<String> rows =
        IntStream.range(0, Fixture.ROUNDS)
            .mapToObj(i -> (i + 1) + "," + fixture.y1[i] + "," + fixture.y0[i]);
    Files.write(workshop.file(name), Stream.concat(Stream.of("unit,y1,y0"), rows).toList());
    return name;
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
                source,
                "-lm",
                "-o",
                program.toString()));
    if (Ratios.IS_X86) {
      command.add("-mprefer-vector-width=512");
    }
    NativeBuild.output(workshop.start(command));
    return program;
  }

  /** The summed rate of some copies of a program, run at once with these arguments. */
  double rate(Path program, int copies, Object... arguments) throws IOException {
    List<String> command =
        Stream.concat(Stream.of(program), Stream.of(arguments)).map(String::valueOf).toList();
    List<Process> processes = new ArrayList<>();
    while (processes.size() < copies) {
      processes.add(workshop.start(command));
    }
    double sum = 0;
    for (Process process : processes) {
      String output = NativeBuild.output(process);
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
