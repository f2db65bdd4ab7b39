package org.clipogd.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A temporary folder in which C programs are built and run. */
final class NativeBuild implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("clipogd-native");

  /** Holding a copy of one of this jar's resources. */
  NativeBuild(String resource) throws IOException {
    try (InputStream source =
        Objects.requireNonNull(NativeBuild.class.getResourceAsStream("/" + resource))) {
      Files.copy(source, file(resource));
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Process start(List<String> command) throws IOException {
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
