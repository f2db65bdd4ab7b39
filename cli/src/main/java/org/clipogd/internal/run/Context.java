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
import java.util.concurrent.CancellationException;
import org.clipogd.Message;
import org.clipogd.RunObserver;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.message.Vocabulary;

/**
 * What a command has of the world outside.
 *
 * @param out for results alone
 * @param err for progress, warnings and errors
 * @param caller a program that follows the command, and may cancel it
 */
public record Context(
    InputStream in,
    Writer out,
    PrintWriter err,
    ProgressDisplay.Style progress,
    Engines engines,
    RunObserver caller) {

  /** This process's own streams, in UTF-8 whatever the locale. */
  public static Context ofProcess(Engines engines) {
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
        errorIsTerminal() ? ProgressDisplay.Style.BAR : ProgressDisplay.Style.LINES,
        engines,
        RunObserver.NONE);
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
    if (caller.isCancelled()) {
      throw new CancellationException("The command was cancelled.");
    }
  }

  /** Tells the user of a warning. */
  public void warn(Message warning) {
    tell(Text.of("Warning: %s", warning));
  }

  /** Writes a line to standard error. */
  public void tell(Message message) {
    err.println(Vocabulary.COMMAND_LINE.spell(message));
  }
}
