package org.clipogd.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-rw-"})
  void aReplacedFileKeepsItsMode(String mode) throws IOException {
    Path file = Files.writeString(folder.resolve("private.csv"), "old");
    assumeTrue(Files.getFileStore(file).supportsFileAttributeView("posix"), "There are no modes");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    WholeFile.writeText(file, out -> out.write("new"));
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo(mode);
  }

  /** The step stands in for a move on Windows. */
  @Test
  void aFileInUseIsTriedAgainButNotForEver() throws IOException {
    List<Long> waits = new ArrayList<>();
    Retry.patiently(
        () -> {
          if (waits.size() < 3) {
            throw new AccessDeniedException("results.csv");
          }
        },
        waits::add);
    assertThat(waits).hasSize(3).isSorted();

    waits.clear();
    assertThatThrownBy(
            () ->
                Retry.patiently(
                    () -> {
                      throw new FileSystemException("results.csv", null, "in use");
                    },
                    waits::add))
        .hasMessageContaining("in use");
    assertThat(waits.stream().mapToLong(Long::longValue).sum() / 1e9).isBetween(1.0, 5.0);
  }
}
