package org.clipogd.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.clipogd.internal.table.DataFrame;
import org.clipogd.internal.table.ReadOptions;
import org.clipogd.internal.table.Table;
import org.clipogd.internal.table.TableReader;

/**
 * What a command has of the world outside.
 *
 * @param out for results alone
 * @param err for progress, warnings and errors
 * @param isTerminal whether a person is watching {@code err}
 */
public record Context(
    InputStream in,
    Writer out,
    PrintWriter err,
    boolean isTerminal,
    Backends backends,
    Caller caller) {

  /** This process's own streams, in UTF-8 whatever the locale. */
  public static Context ofProcess(Backends backends) {
    System.setProperty("java.util.logging.SimpleFormatter.format", "Note: %5$s%n");
    // Unlike System.out, this reports a full disk or a closed pipe.
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
    // A plug-in or a library that prints must not corrupt the results.
    System.setOut(System.err);
    return new Context(
        System.in,
        out,
        new PrintWriter(System.err, true, UTF_8),
        errorIsTerminal(),
        backends,
        Caller.NONE);
  }

  /** Java cannot ask this of standard error, so the launcher tells us, or Linux does. */
  private static boolean errorIsTerminal() {
    if (Boolean.getBoolean("clipogd.terminal")) {
      return true;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  /** Throws if the caller has cancelled. */
  public void checkCancelled() {
    if (caller.hasCancelled()) {
      throw new CancellationException("The command was cancelled.");
    }
  }

  /** Tells the user of each warning. */
  public void warn(List<String> warnings) {
    warnings.forEach(warning -> err.println("Warning: " + warning));
  }

  /** Reads a table for an intake, and says how it was understood where that was not plain. */
  public <T> T read(String file, ReadOptions reading, Function<Table, T> intake) {
    Optional<DataFrame> frame = caller.frame();
    if (frame.isPresent()) {
      return frame.get().read(reading, intake);
    }
    return TableReader.read(
        file,
        in,
        reading,
        table -> {
          table.notes().forEach(note -> err.println("Note: " + note.text()));
          return intake.apply(table);
        });
  }
}
