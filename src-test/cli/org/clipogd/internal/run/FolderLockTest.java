package org.clipogd.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clipogd.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  @Test
  void aFileSystemWithNoLocksIsUsedWithAWarning(@TempDir Path folder) throws IOException {
    List<Message> warnings = new ArrayList<>();
    FolderLock.Locker asOnLustre =
        channel -> {
          throw new IOException("Function not implemented");
        };
    try (FolderLock taken = FolderLock.take(folder, asOnLustre, warnings::add).orElseThrow()) {
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("cannot be locked (Function not implemented)");
      assertThat(FolderLock.take(folder, asOnLustre, warnings::add))
          .as("beside %s", taken)
          .isEmpty();
    }
    assertThat(FolderLock.take(folder, channel -> false, warnings::add)).isEmpty();
  }
}
