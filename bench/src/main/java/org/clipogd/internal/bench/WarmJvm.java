package org.clipogd.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A child JVM that stays warm, and runs a workload whenever it is asked. */
public final class WarmJvm implements AutoCloseable {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private final Process process;
  private final PrintWriter requests;
  private final BufferedReader replies;

  /** Starts one of the same Java as this. */
  WarmJvm(String... options) throws IOException {
    this(CLASS_PATH, List.of(options));
  }

  private WarmJvm(String classPath, List<String> options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of(Fixture.VECTOR_API, "-cp", classPath, WarmJvm.class.getName()));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    requests = new PrintWriter(process.outputWriter(UTF_8), true);
    replies = process.inputReader(UTF_8);
  }

  /** Starts one that takes the engine from another release's jar. */
  static WarmJvm ofRelease(Path jar) throws IOException {
    return new WarmJvm(jar + File.pathSeparator + CLASS_PATH, List.of());
  }

  /** The child's side: a workload's line in, its rate out. */
  public static void main(String[] arguments) {
    Fixture fixture = new Fixture();
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(line -> System.out.println(Workload.parse(line).rate(fixture)));
  }

  /** A workload in this JVM, as one side of a pair. */
  Comparison.Side side(Workload workload) {
    return () -> {
      requests.println(workload.line());
      String reply = replies.readLine();
      if (reply == null) {
        throw new IOException("The JVM that ran " + workload + " ended early; its error is above.");
      }
      return Double.parseDouble(reply);
    };
  }

  @Override
  public void close() {
    process.destroy();
  }
}
