package org.clipogd.internal.option;

import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.table.Cells;

/** Reads the shares that options take. */
final class Shares {
  private Shares() {}

  /** Of a decimal, a percentage or a fraction: 0.25, 25% or 1/4. */
  static double parse(String field, String text) {
    String bare = text.strip();
    if (bare.endsWith("%")) {
      return Cells.percent(Numbers.real(field, bare.substring(0, bare.length() - 1)));
    }
    double fraction = Cells.fraction(bare);
    return Double.isNaN(fraction) ? Numbers.real(field, bare) : fraction;
  }
}
