package org.clipogd.internal.graph;

/** x^y as {@link Math#pow} defines it, to 1e-12 of the value. */
public final class Powers {
  /** Each squaring doubles the rounding error. Powers up to this one stay far within the bound. */
  private static final int MOST_MULTIPLIED = 64;

  /** Below this, e^(y·ln x) is within ½ of the true value. */
  private static final double ROUNDS_RIGHTLY = 0x1p40;

  private Powers() {}

  /** The cheapest form that suits how often the operands change. */
  public static Value of(Value x, Value y) {
    double exponent = y.level() == Level.CONSTANT ? y.number() : Double.NaN;
    if (exponent >= 1 && exponent <= MOST_MULTIPLIED && exponent == Math.rint(exponent)) {
      return multiplied(x, (int) exponent);
    }
    if (x.level().with(y.level()) != Level.LANE) {
      return x.apply(Op.POW, y);
    }
    if (exponent <= -1 && exponent >= -MOST_MULTIPLIED && exponent == Math.rint(exponent)) {
      return multiplied(x.inverse(), (int) -exponent);
    }
    if (exponent == 0.5) {
      return x.isEqual(Double.NEGATIVE_INFINITY).select(Double.POSITIVE_INFINITY, x.sqrt().abs());
    }
    return byLogarithm(x, y);
  }

  private static Value multiplied(Value x, int exponent) {
    if (exponent == 1) {
      return x;
    }
    Value even = multiplied(x, exponent / 2).squared();
    return exponent % 2 == 0 ? even : even.times(x);
  }

  private static Value byLogarithm(Value x, Value y) {
    Value size = y.times(x.abs().apply(Op.LOG)).apply(Op.EXP);
    // Formulas compare and floor such values as 2^k, so whole powers must come out whole.
    Value nearest = size.plus(0.5).apply(Op.FLOOR);
    Value rounded = size.isLess(ROUNDS_RIGHTLY).select(nearest, size);
    Value whole = y.isLess(0).select(size, isWhole(x).select(rounded, size));
    Value sign = x.withBits(Op.AND, Long.MIN_VALUE);
    Value signed = isWhole(y.times(0.5)).select(whole, whole.apply(Op.OR, sign));
    Value fractional =
        x.isEqual(Double.NEGATIVE_INFINITY).select(size, x.isLess(0).select(Double.NaN, size));
    return y.isEqual(0).select(1, isWhole(y).select(signed, fractional));
  }

  private static Value isWhole(Value value) {
    return value.apply(Op.FLOOR).isEqual(value);
  }
}
