package org.clipogd.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.clipogd.internal.compiler.VectorApi;

/** Child JVMs that stay warm, and take turns to run a workload whenever they are asked. */
public final class WarmJvm implements AutoCloseable {
  /** One JVM's compiled code can be a tenth faster than its twin's, so no ratio rests on one. */
  static final int TWINS = 3;

  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** The request for the width of a vector. */
  private static final String WIDTH = "width";

  private record Twin(Process process, PrintWriter requests, BufferedReader replies) {}

  private final List<Twin> twins = new ArrayList<>();

  /** Starts them with this Java, and its -XX options. */
  WarmJvm(String... options) throws IOException {
    this(CLASS_PATH, List.of(options));
  }

  private WarmJvm(String classPath, List<String> options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-XX:"))
        .forEach(command::add);
    command.addAll(options);
    command.addAll(List.of(Fixture.VECTOR_API, "-cp", classPath, WarmJvm.class.getName()));
    while (twins.size() < TWINS) {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      twins.add(
          new Twin(
              process,
              new PrintWriter(process.outputWriter(UTF_8), true),
              process.inputReader(UTF_8)));
    }
  }

  /** Starts some that take the engine from another release's jar. */
  static WarmJvm ofRelease(Path jar) throws IOException {
    return new WarmJvm(jar + File.pathSeparator + CLASS_PATH, List.of());
  }

  /** The child's side: a workload's line in, its rate out. */
  public static void main(String[] arguments) {
    Fixture fixture = new Fixture();
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(
            line ->
                System.out.println(
                    line.equals(WIDTH)
                        ? VectorApi.preferredWidth().orElse(0)
                        : Workload.parse(line).rate(fixture)));
  }

  /** The doubles in the children's vectors. */
  int width() throws IOException {
    return (int) ask(twins.get(0), WIDTH);
  }

  /** A workload in these JVMs, as one side of a pair. */
  Comparison.Side side(Workload workload) {
    Deque<Twin> turns = new ArrayDeque<>(twins);
    return () -> {
      turns.add(turns.remove());
      return ask(turns.getLast(), workload.line());
    };
  }

  private static double ask(Twin twin, String request) throws IOException {
    twin.requests.println(request);
    String reply = twin.replies.readLine();
    if (reply == null) {
      throw new IOException("The JVM that ran " + request + " ended early; its error is above.");
    }
    return Double.parseDouble(reply);
  }

  @Override
  public void close() {
    twins.forEach(twin -> twin.process.destroy());
  }
}
