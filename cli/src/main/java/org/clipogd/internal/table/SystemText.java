package org.clipogd.internal.table;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/**
 * Arguments and file names, which Java converts by the locale that it started in. With none that is
 * ASCII, and other letters are lost for good.
 */
public final class SystemText {
  private static final String ENCODING = System.getProperty("sun.jnu.encoding", "UTF-8");
  private static final char LOST = '\uFFFD';

  private SystemText() {}

  /** Refuses an argument that lost letters on its way in. */
  public static void checkArgument(String argument) {
    if (hasLostLetters(argument)) {
      throw refusal("the argument " + Text.quote(argument.replace(LOST, '?')));
    }
  }

  /** The path of that name, unless Java would fail on it, or use another folder. */
  public static Path path(String name) {
    try {
      Path path = Path.of(name);
      if (!path.isAbsolute() && hasLostLetters(System.getProperty("user.dir"))) {
        throw refusal("the working folder's name");
      }
      return path;
    } catch (InvalidPathException e) {
      throw Charset.forName(ENCODING).newEncoder().canEncode(name)
          ? Reason.UNSUPPORTED_SYSTEM.refusal("it is no file name (%s).", e.getReason())
          : refusal("this file name");
    }
  }

  private static boolean hasLostLetters(String text) {
    return text.indexOf(LOST) >= 0 && !ENCODING.equals("UTF-8");
  }

  private static BadInput refusal(String what) {
    return Reason.UNSUPPORTED_SYSTEM.refusal(
        "Java's locale has the encoding %s, which lacks letters of %s. Start Java with the variable"
            + " LC_ALL=C.UTF-8, as the clipogd launcher does.",
        ENCODING, what);
  }
}
