package org.clipogd.internal.table.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.RowOrigin;
import org.jspecify.annotations.Nullable;

/** The rows of a file: their lines, and what counts against them if they are used. */
final class FileRows implements RowOrigin {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|mean|average)\\W?");

  private final Matcher summary = SUMMARY.matcher("");

  /** The last cell that may be a row's first: a table need not start in column A. */
  private final int firstNamed;

  /** Where each run of rows on consecutive lines starts, and its first line. */
  private final IntArrayList runs = new IntArrayList();

  private final LongArrayList lines = new LongArrayList();
  private final Map<Integer, String> summaries = new HashMap<>();
  private final BitSet hidden = new BitSet();
  private final BitSet doubtful = new BitSet();
  private @Nullable BadInput doubt;
  private long nextLine;
  private int size;

  FileRows(TableLayout layout) {
    List<String> names = layout.names();
    firstNamed =
        IntStream.range(0, names.size())
            .filter(index -> !names.get(index).isEmpty())
            .findFirst()
            .orElse(layout.indexes().stream().min(Integer::compare).orElseThrow());
  }

  void add(Line line) {
    if (line.number() != nextLine) {
      runs.add(size);
      lines.add(line.number());
    }
    nextLine = line.number() + 1;
    if (line.isHidden()) {
      hidden.set(size);
    }
    String first = line.cell(0);
    for (int index = 1; first.isEmpty() && index <= firstNamed; index++) {
      first = line.cell(index);
    }
    if (!first.isEmpty() && Character.isLetter(first.charAt(0)) && summary.reset(first).matches()) {
      summaries.put(size, first);
    }
    size++;
  }

  int size() {
    return size;
  }

  /** Refuses these rows if they are used, since their numbers could be read in two ways. */
  void doubt(BitSet rows, BadInput refusal) {
    doubtful.or(rows);
    doubt = refusal;
  }

  private long line(int row) {
    int found = Arrays.binarySearch(runs.elements(), 0, runs.size(), row);
    int run = found >= 0 ? found : -found - 2;
    return lines.getLong(run) + row - runs.getInt(run);
  }

  @Override
  public Text place(String label, int row, String cell) {
    return Text.of("line %d, %s: %s", line(row), label, Text.quote(cell));
  }

  @Override
  public Text at(int row) {
    return Text.of("on line %d", line(row));
  }

  @Override
  public List<Message> review(BitSet used) {
    int last = used.length() - 1;
    String first = summaries.get(last);
    if (first != null) {
      throw Reason.INVALID_TABLE.refusal(
          "line %d starts with %s, so it looks like a summary and not a unit. Remove or rename it.",
          line(last), Text.quote(first));
    }
    if (doubt != null && doubtful.intersects(used)) {
      throw doubt;
    }
    BitSet included = (BitSet) hidden.clone();
    included.and(used);
    return included.isEmpty()
        ? List.of()
        : List.of(
            Text.warning(
                "hidden_rows",
                "Included %s that the sheet keeps hidden, the first %s.",
                Numbers.counted(included.cardinality(), "row"),
                at(included.nextSetBit(0))));
  }
}
