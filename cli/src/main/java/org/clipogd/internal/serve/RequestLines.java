package org.clipogd.internal.serve;

import java.io.IOException;
import java.io.InputStream;
import org.clipogd.internal.message.Reason;

/** Standard input, one line at a time as a stream of its own, so that no request is held whole. */
final class RequestLines extends InputStream {
  private static final long LONGEST = 256L << 20;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private long length;
  private boolean lineEnded = true;

  RequestLines(InputStream in) {
    this.in = in;
  }

  /** Skips what is left of this line, and returns whether another follows. */
  boolean nextLine() throws IOException {
    while (!lineEnded) {
      take(Integer.MAX_VALUE);
    }
    length = 0;
    lineEnded = !fill();
    return !lineEnded;
  }

  /** How much of this line has been read. */
  long length() {
    return length;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int most) throws IOException {
    int count = lineEnded ? 0 : take(most);
    if (count == 0) {
      return lineEnded ? -1 : 0;
    }
    if (length > LONGEST) {
      throw Reason.PAST_LIMIT.refusal(
          "The request is past the limit of 256 MiB. Put the data in a file, and name that.");
    }
    System.arraycopy(buffer, start - count, into, offset, count);
    return count;
  }

  /** Moves past up to {@code most} bytes of this line, its newline included, and counts them. */
  private int take(int most) throws IOException {
    lineEnded = !fill();
    int from = start;
    while (!lineEnded && start < end && start - from < most) {
      lineEnded = buffer[start++] == '\n';
    }
    length += start - from;
    return start - from;
  }

  private boolean fill() throws IOException {
    if (start == end) {
      start = 0;
      end = Math.max(0, in.read(buffer));
    }
    return start < end;
  }
}
