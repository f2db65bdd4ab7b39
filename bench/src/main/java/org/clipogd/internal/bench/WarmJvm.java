package org.clipogd.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A child JVM that stays warm, and runs a workload whenever it is asked. */
public final class WarmJvm implements AutoCloseable {
  private final Process process;
  private final PrintWriter requests;
  private final BufferedReader replies;

  /** Starts one of the same Java as this. */
  WarmJvm(String... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            Fixture.VECTOR_API,
            "-cp",
            System.getProperty("java.class.path"),
            WarmJvm.class.getName()));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    requests = new PrintWriter(process.outputWriter(UTF_8), true);
    replies = process.inputReader(UTF_8);
  }

  /** The child's side: a workload's name in, its rate out. */
  public static void main(String[] arguments) {
    Fixture fixture = new Fixture();
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(name -> System.out.println(Workload.valueOf(name).rate(fixture)));
  }

  double rate(Workload workload) throws IOException {
    requests.println(workload);
    String reply = replies.readLine();
    if (reply == null) {
      throw new IOException("The JVM that ran " + workload + " ended early; its error is above.");
    }
    return Double.parseDouble(reply);
  }

  @Override
  public void close() {
    process.destroy();
  }
}
