package org.clipogd.internal.table.column;

import it.unimi.dsi.fastutil.HashCommon;

/** Makes a column of one cell from each line. */
public interface CellReader {
  /** Takes the next row's clean cell, which a sheet may store as a number. */
  void add(String cell, boolean isStored);

  /** About how much memory it holds. */
  long bytes();

  /**
   * Tells what its numbers show of the decimal mark, and refuses them if they cannot be read as
   * one.
   */
  default void testify(DecimalMarkEvidence evidence) {}

  /** The column, now that the decimal mark is known. */
  Column finish(char mark);

  /** A reader of the cells under a heading. */
  static CellReader of(CellType type, Heading heading, char declaredMark) {
    return switch (type) {
      case NUMBERS, COUNTS, SHARES, NUMBERS_OR_DATES ->
          new NumberCells(type, heading, declaredMark);
      case LABELS -> new Labels(heading, new TextColumn.Builder());
      case VERBATIM -> new VerbatimCells(heading, declaredMark);
      case FINGERPRINTS -> new Fingerprints(heading, new DoubleBlocks());
    };
  }

  /** A column read as {@link CellType#LABELS}. */
  record Labels(Heading heading, TextColumn.Builder cells) implements CellReader {
    @Override
    public void add(String cell, boolean isStored) {
      cells.add(cell);
    }

    @Override
    public long bytes() {
      return cells.bytes();
    }

    @Override
    public Column finish(char mark) {
      return cells.build(heading);
    }
  }

  /** A column read as {@link CellType#FINGERPRINTS}. A missing value has no fingerprint. */
  record Fingerprints(Heading heading, DoubleBlocks values) implements CellReader {
    /** The bits that a double cannot hold. */
    private static final int SPARE_BITS = 11;

    @Override
    public void add(String cell, boolean isStored) {

      long hash = 0;
      for (int i = 0; i < cell.length(); i++) {
        hash = HashCommon.mix(hash + cell.charAt(i));
      }
      values.add(Cells.isMissing(cell) ? Double.NaN : (double) (hash >>> SPARE_BITS));
    }

    @Override
    public long bytes() {
      return values.bytes();
    }

    @Override
    public Column finish(char mark) {
      return NumberColumn.of(heading, values.drain());
    }
  }
}
