package org.clipogd.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real process, whose output goes to files so that it can never block. */
public final class Child implements AutoCloseable {
  /** Options for a JVM that does too little for C2 to pay. Other tests need the cores. */
  public static final String BRIEF_JAVA = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final Duration PATIENCE = Duration.ofMinutes(8);

  public final Process process;
  private final Path out = Files.createTempFile("clipogd", ".out");
  private final Path err = Files.createTempFile("clipogd", ".err");

  /** Starts a command in a folder. Each argument is a word, or a list of words. */
  public Child(Path folder, Map<String, String> environment, Object... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(words(command)).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
  }

  /** Runs a command to its end. */
  public static Outcome run(Path folder, Object... command)
      throws IOException, InterruptedException {
    return run(folder, Map.of(), command);
  }

  /** Runs a command to its end, with more environment variables. */
  public static Outcome run(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    try (Child child = new Child(folder, environment, command)) {
      return child.finish();
    }
  }

  /** Flattens words and lists of words. */
  public static List<String> words(Object... command) {
    return Stream.of(command)
        .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
        .map(String::valueOf)
        .toList();
  }

  /** Splits a command line that has no quotes. */
  public static List<String> split(String line) {
    return List.of(line.strip().split("\\s+"));
  }

  /** Waits until a condition holds, which must be while the process still runs. */
  public void await(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertThat(process.isAlive())
          .as("still running before %s: %s", what, Files.readString(err))
          .isTrue();
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .as("the wait for %s", what)
          .isLessThan(PATIENCE);
      Thread.sleep(20);
    }
  }

  /** Its standard error until now. */
  public String errorsSoFar() throws IOException {
    return Files.readString(err);
  }

  /** Waits for the end. */
  public Outcome finish() throws IOException, InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("the process ended")
        .isTrue();
    // Java announces these options, which are how every test is run at another vector width.
    String said = Files.readString(err).replaceAll("Picked up JAVA_TOOL_OPTIONS.*\\R", "");
    return new Outcome(process.exitValue(), Files.readString(out), said);
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    Files.delete(out);
    Files.delete(err);
  }
}
