package org.clipogd.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Text;

/** Reads a short text, however it was saved. */
public final class TextFile {
  private TextFile() {}

  /** The file's text, or nothing if it has more than {@code most} characters. */
  public static Optional<String> read(Path file, int most) {
    try (Reader in = new TextDecoder(TableReader.open(file))) {
      CharBuffer text = CharBuffer.allocate(most + 1);
      int count = 0;
      while (count >= 0 && text.hasRemaining()) {
        count = in.read(text);
      }
      return count < 0 ? Optional.of(text.flip().toString()) : Optional.empty();
    } catch (BadInput e) {
      throw e.within(Text.quote(file));
    } catch (IOException e) {
      throw TableReader.unreadable(Text.quote(file), e);
    }
  }
}
