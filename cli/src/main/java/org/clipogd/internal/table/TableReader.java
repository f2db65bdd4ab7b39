package org.clipogd.internal.table;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/** The one way in for every table, so that every command reads the same forms. */
public final class TableReader {
  /** The file name that means standard input. */
  public static final String STANDARD_INPUT = "-";

  private static final int DEEPEST_GZIP = 3;
  private static final int BUFFER = 1 << 16;

  private TableReader() {}

  /**
   * Reads the wanted columns of a file, and hands them to {@code intake}. A refusal by either has
   * the file's name, the cause and the remedy.
   */
  public static <T> T read(
      String name, InputStream standardInput, ReadOptions reading, Function<Table, T> intake) {
    boolean piped = name.equals(STANDARD_INPUT);
    String shown = piped ? "Standard input" : Text.quote(name);
    try (InputStream in = piped ? standardInput : open(SystemText.path(name))) {
      return intake.apply(unpack(in, name, reading, 0));
    } catch (BadInput e) {
      throw e.within(shown);
    } catch (UncheckedIOException e) {
      throw unreadable(shown, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw unreadable(shown, e);
    } catch (OutOfMemoryError e) {
      throw Reason.OUT_OF_MEMORY.refusal("%s does not fit in memory. %s", shown, Heap.advice());
    }
  }

  /** A file as a sentence names it. */
  public static String describe(String name) {
    return switch (name) {
      case STANDARD_INPUT -> "standard input";
      case DataFrame.FILE -> "the data frame";
      default -> Text.quote(name);
    };
  }

  /** A channel's stream would seek, which a named pipe cannot. */
  static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw Reason.UNREADABLE_FILE.refusal("it is a folder. Name a file in it.");
    }
    if (!Files.exists(file)) {
      throw Reason.UNREADABLE_FILE.refusal(
          "there is no such file. Check the path, which starts from the working folder.");
    }
    return new FileInputStream(file.toFile());
  }

  private static Table unpack(InputStream in, String name, ReadOptions reading, int depth)
      throws IOException {
    BufferedInputStream bytes = new Patient(in);
    return switch (FileFormat.of(bytes)) {
      case TEXT -> TextTable.read(bytes, name, reading);
      case ZIP -> Workbook.read(bytes, reading);
      case GZIP -> {
        if (depth == DEEPEST_GZIP) {
          throw Reason.UNREADABLE_FILE.refusal(
              "it is compressed again and again. Unpack it first.");
        }
        try (InputStream inner = new GZIPInputStream(bytes, BUFFER)) {
          yield unpack(inner, name, reading, depth + 1);
        }
      }
    };
  }

  static BadInput unreadable(String shown, IOException e) {
    return e instanceof ZipException || e instanceof EOFException
        ? Reason.UNREADABLE_FILE.refusal(
            "%s: its gzip data are damaged or cut short. Copy or compress it again.", shown)
        : Reason.UNREADABLE_FILE.refusal(
            "%s cannot be read (%s). Check its permissions.",
            shown, String.valueOf(e.getMessage()));
  }

  /**
   * Always claims to have more. GZIPInputStream looks for a further member only if bytes are
   * available at that instant, so on a slow pipe it would end early and rows would vanish.
   */
  private static final class Patient extends BufferedInputStream {
    Patient(InputStream in) {
      super(in, BUFFER);
    }

    @Override
    public synchronized int available() {
      return 1;
    }
  }
}
