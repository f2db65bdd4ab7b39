package org.clipogd.internal.table.column;

import java.util.regex.Pattern;
import org.clipogd.internal.message.Text;

/**
 * What a column is called, and where it came from.
 *
 * @param name in results
 * @param label in messages
 * @param position in its file, from 1; or 0 for an array
 */
public record Heading(String name, String label, int position, RowOrigin origin) {
  private static final Pattern ONE_WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*");
  private static final Pattern QUOTABLE = Pattern.compile("[^'\\p{C}-][^'\\p{C}]{0,79}");

  /** Makes the heading of an array that a request holds at this place. */
  public static Heading ofArray(String name, String place) {
    return new Heading(name, place, 0, RowOrigin.ARRAYS);
  }

  /** Makes the heading of one of the arrays that a request holds by name under a key. */
  public static Heading ofMember(String key, String name) {
    Text member = Text.member(key, name);
    return new Heading(
        name,
        member.text(),
        0,
        (label, row, cell) -> Text.of("%s%s", member, Text.element("", row)));
  }

  Text place(int row, String cell) {
    return origin.place(label, row, cell);
  }

  /** What to type after a flag to choose it, which no shell takes for more than text. */
  public String argument() {
    if (ONE_WORD.matcher(name).matches()) {
      return name;
    }
    return QUOTABLE.matcher(name).matches() ? "'" + name + "'" : Integer.toString(position);
  }
}
