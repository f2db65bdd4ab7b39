package org.clipogd.internal.table.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.clipogd.internal.message.Reason;

/**
 * Decodes a text file of unknown encoding, and refuses lines past the limit.
 *
 * <p>UTF-16 and UTF-32 show themselves in the first bytes. Anything else is UTF-8, where a byte
 * that is not valid there is taken as Windows-1252. That needs no guess from the file's start
 * alone.
 */
public final class TextDecoder extends Reader {
  static final int LONGEST_LINE = 1 << 20;

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int BUFFER = 1 << 16;
  private static final int SAMPLE = 512;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean ended;
  private long line = 1;
  private int lineLength;
  private char previous;

  public TextDecoder(InputStream in) throws IOException {
    this.in = in;
    byte[] start = in.readNBytes(SAMPLE);
    decoder = charsetOf(start).newDecoder();
    if (!decoder.charset().equals(UTF_8)) {
      decoder.onMalformedInput(CodingErrorAction.REPLACE);
    }
    bytes.put(start).flip();
    if (refill() && chars.get(0) == 0xFEFF) {
      chars.get();
    }
  }

  private static Charset charsetOf(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    // With no byte-order mark, digits and Latin letters leave every other byte of UTF-16 zero.
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= start.length / 4) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !refill()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    for (int i = offset; i < offset + count; i++) {
      measure(buffer[i]);
    }
    return count;
  }

  private void measure(char c) {
    if (c == '\r' || c == '\n') {
      line += c == '\n' && previous == '\r' ? 0 : 1;
      lineLength = 0;
    } else if (++lineLength > LONGEST_LINE) {
      throw Reason.PAST_LIMIT.refusal(
          "line %d is past the limit of 1 MiB in a line. Check that this is a table, with one unit"
              + " on each line.",
          line);
    }
    previous = c;
  }

  /** Decodes more characters, and returns whether there were any. */
  private boolean refill() throws IOException {
    chars.clear();
    while (chars.position() == 0 && (!ended || bytes.hasRemaining())) {
      bytes.compact();
      int count = ended ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
      while (decoder.decode(bytes, chars, ended).isError()) {
        // A byte never gives more than one character, so there is room.
        chars.put(WINDOWS.decode(ByteBuffer.wrap(new byte[] {bytes.get()})));
      }
    }
    return chars.flip().hasRemaining();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
