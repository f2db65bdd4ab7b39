package org.clipogd.internal.table.workbook;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/** A workbook's copy in the temporary folder. That folder's faults are told from the workbook's. */
final class TemporaryCopy implements Closeable {
  private static final int BLOCK = 1 << 18;

  private final Path file;

  TemporaryCopy() {
    try {
      file = Files.createTempFile("clipogd", ".xlsx");
    } catch (IOException e) {
      throw refusal();
    }
    // For Ctrl-C and SIGTERM, which skip close().
    file.toFile().deleteOnExit();
  }

  Path file() {
    return file;
  }

  /** Throws only what reading throws. */
  void fill(InputStream in) throws IOException {
    byte[] block = new byte[BLOCK];
    for (int length; (length = in.read(block)) >= 0; ) {
      try {
        Files.write(file, Arrays.copyOf(block, length), StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw refusal();
      }
    }
  }

  private static BadInput refusal() {
    String folder = System.getProperty("java.io.tmpdir");
    return Reason.UNSUPPORTED_SYSTEM.refusal(
        "a workbook is read from a copy in the temporary folder %s, which %s. Name another with"
            + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER, or java -Djava.io.tmpdir=FOLDER -jar.",
        Text.quote(folder),
        new File(folder).isDirectory() ? "is full or cannot be written" : "does not exist");
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
