package org.clipogd.internal.table;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Heap;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.layout.ReadOptions;
import org.clipogd.internal.table.text.TextDecoder;
import org.clipogd.internal.table.text.TextTable;
import org.clipogd.internal.table.workbook.Workbook;

/** A table in a file of any kind that we read, or on standard input. */
public record TableFile(String name) implements TableSource {
  /** The file name that means standard input. */
  public static final String STANDARD_INPUT = "-";

  private static final int DEEPEST_GZIP = 3;
  private static final int BUFFER = 1 << 16;

  @Override
  public <T> T read(ReadOptions reading, InputStream standardInput, Function<Table, T> intake) {
    boolean piped = name.equals(STANDARD_INPUT);
    String shown = piped ? "Standard input" : Text.quote(name);
    try (InputStream in = piped ? standardInput : open(SystemText.path(name))) {
      return intake.apply(unpack(in, reading, 0));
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

  @Override
  public String describe() {
    return name.equals(STANDARD_INPUT) ? "standard input" : Text.quote(name);
  }

  /** Reads up to this many characters of a short text, however it was saved. */
  public static String readText(Path file, int most) {
    try (Reader in = new TextDecoder(open(file))) {
      CharBuffer text = CharBuffer.allocate(most);
      int count = 0;
      while (count >= 0 && text.hasRemaining()) {
        count = in.read(text);
      }
      return text.flip().toString();
    } catch (BadInput e) {
      throw e.within(Text.quote(file));
    } catch (IOException e) {
      throw unreadable(Text.quote(file), e);
    }
  }

  /** A channel's stream would seek, which a named pipe cannot. */
  private static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw Reason.UNREADABLE_FILE.refusal("it is a folder. Name a file in it.");
    }
    if (!Files.exists(file)) {
      throw Reason.UNREADABLE_FILE.refusal(
          "there is no such file. Check the path, which starts from the working folder.");
    }
    return new FileInputStream(file.toFile());
  }

  private Table unpack(InputStream in, ReadOptions reading, int depth) throws IOException {
    BufferedInputStream bytes = new Patient(in);
    return switch (FileFormat.of(bytes)) {
      case TEXT -> TextTable.read(bytes, reading, () -> FileFormat.refusalByName(name));
      case ZIP -> Workbook.read(bytes, reading);
      case GZIP -> {
        if (depth == DEEPEST_GZIP) {
          throw Reason.UNREADABLE_FILE.refusal(
              "it is compressed again and again. Unpack it first.");
        }
        try (InputStream inner = new GZIPInputStream(bytes, BUFFER)) {
          yield unpack(inner, reading, depth + 1);
        }
      }
    };
  }

  private static BadInput unreadable(String shown, IOException e) {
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
