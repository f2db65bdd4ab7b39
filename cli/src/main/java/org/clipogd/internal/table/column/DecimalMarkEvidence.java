package org.clipogd.internal.table.column;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/** What some numbers have shown of their table's decimal mark. */
public final class DecimalMarkEvidence {
  private final Sightings point = new Sightings();
  private final Sightings comma = new Sightings();

  /**
   * The first cell that proved a mark, the first that left it in doubt, and all the rows that did.
   */
  private static final class Sightings {
    @Nullable Text proof;
    @Nullable Text doubt;
    final BitSet doubtfulRows = new BitSet();

    boolean isInCounts;

    void add(Sightings later, boolean areCounts) {
      isInCounts |= areCounts && later.doubt != null;
      proof = proof == null ? later.proof : proof;
      doubt = doubt == null ? later.doubt : doubt;
      doubtfulRows.or(later.doubtfulRows);
    }
  }

  private Sightings of(char mark) {
    return mark == '.' ? point : comma;
  }

  /** Takes in what the last number showed, which was this cell's. */
  void witness(DecimalMarks marks, Heading heading, int row, String cell) {
    if (marks.shown() != DecimalMarks.UNKNOWN && of(marks.shown()).proof == null) {
      of(marks.shown()).proof = heading.place(row, cell);
    }
    if (marks.doubtful() != DecimalMarks.UNKNOWN) {
      Sightings mark = of(marks.doubtful());
      mark.doubt = mark.doubt == null ? heading.place(row, cell) : mark.doubt;
      mark.doubtfulRows.set(row);
    }
  }

  /** Takes in the evidence of another column, which may be one of counts. */
  void add(DecimalMarkEvidence other, boolean areCounts) {
    point.add(other.point, areCounts);
    comma.add(other.comma, areCounts);
  }

  /** The rows in which this mark might separate thousands. */
  BitSet doubtfulRows(char mark) {
    return of(mark).doubtfulRows;
  }

  /**
   * Decides the mark. Where it is a guess, the rows that depend on it are put in doubt.
   *
   * @param thousands the mark that more likely separates thousands in such a file
   */
  public char decide(char thousands, BiConsumer<BitSet, BadInput> doubts) {
    if (point.proof != null && comma.proof != null) {
      throw Reason.INVALID_TABLE.refusal(
          "it mixes decimal points (%s) with decimal commas (%s). Write all its numbers one way.",
          point.proof, comma.proof);
    }
    if (point.proof != null || comma.proof != null) {
      return comma.proof == null ? '.' : ',';
    }
    // A count has no decimals.
    if (of(thousands).isInCounts) {
      return DecimalMarks.other(thousands);
    }
    for (Sightings mark : List.of(of(thousands), comma)) {
      if (mark.doubt != null) {
        doubts.accept(
            mark.doubtfulRows,
            Reason.INVALID_TABLE.refusal(
                "%s could be a decimal or have a thousands separator, and no other number tells"
                    + " which. Say which mark is the decimal one: {decimal=point} or"
                    + " {decimal=comma}.",
                mark.doubt));
      }
    }
    return '.';
  }
}
